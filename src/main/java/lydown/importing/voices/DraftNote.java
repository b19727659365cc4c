package lydown.importing.voices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lydown.importing.source.SourceNote;
import lydown.importing.source.SourceSyllable;
import lydown.music.BarRest;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.mark.Mark;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.Rhythm;
import lydown.text.Span;

/** A note, chord or rest that is still gathering its marks. */
final class DraftNote {
  final Fraction start;
  final Fraction end;
  final int bar;
  final int staff;
  final SourceNote.Size size;

  /** The file's elements for it; none for a rest that fills a gap. */
  final List<SourceNote> sources;

  /** None for a rest. */
  final List<Note.Head> heads = new ArrayList<>(1);

  final List<Mark> marks = new ArrayList<>(0);
  final List<SourceSyllable> syllables = new ArrayList<>(0);
  Rhythm rhythm;
  boolean wholeBar;
  Sign.StemDirection stem = Sign.StemDirection.NEUTRAL;

  /** Its place in its part's strands, and later in its voice. */
  int strand = -1;

  int index = -1;

  /** The heads of a chord, or one note or rest. */
  DraftNote(Fraction barStart, int bar, List<SourceNote> sources) {
    this(
        barStart.plus(sources.get(0).at()),
        sources.get(0).rhythm(),
        bar,
        sources.get(0).staff(),
        sources.get(0).size(),
        sources);
    for (SourceNote source : sources) {
      if (source.head() != null) {
        heads.add(source.head());
      }
      source.notations().marks().forEach(this::mark);
      syllables.addAll(source.syllables());
    }
    heads.sort(Comparator.comparingInt(head -> head.pitch().staffPosition()));
  }

  DraftNote(
      Fraction start,
      Rhythm rhythm,
      int bar,
      int staff,
      SourceNote.Size size,
      List<SourceNote> sources) {
    this.start = start;
    this.end = start.plus(rhythm.length());
    this.rhythm = rhythm;
    this.bar = bar;
    this.staff = staff;
    this.size = size;
    this.sources = sources;
  }

  void mark(Mark mark) {
    if (!marks.contains(mark)) {
      marks.add(mark);
    }
  }

  void markAt(Fraction time, Mark mark) {
    mark(mark.after(time.minus(start)));
  }

  boolean isRest() {
    return heads.isEmpty();
  }

  boolean isGrace() {
    return rhythm.isGrace();
  }

  boolean isHidden() {
    return size == SourceNote.Size.HIDDEN;
  }

  boolean sounds(int midi) {
    for (Note.Head head : heads) {
      if (head.pitch().midi() == midi) {
        return true;
      }
    }
    return false;
  }

  /** Only the first of a chord's elements need tell it. */
  SourceNote.Beamed beam() {
    return sources.isEmpty() ? SourceNote.Beamed.NOT : sources.get(0).beam();
  }

  Event toEvent() {
    List<Mark> all = List.copyOf(marks);
    if (!isRest()) {
      return new Note(start, rhythm, List.copyOf(heads), all, Span.NOWHERE);
    }
    return wholeBar
        ? new BarRest(start, end.minus(start), 1, !isHidden(), all, Span.NOWHERE)
        : new Rest(start, rhythm, !isHidden(), all, Span.NOWHERE);
  }
}
