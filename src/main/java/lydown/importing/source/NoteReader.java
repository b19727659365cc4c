package lydown.importing.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.importing.xml.Tag;
import lydown.music.Note;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.text.Table;
import org.jspecify.annotations.Nullable;

/** Reads the notes and rests of one part, and moves the clock past them. */
final class NoteReader {
  private static final Table HEADS = MusicXmlWords.TABLE.table("heads");
  private static final Fraction HALF = Fraction.of(1, 2);

  private final BarClock clock;

  /** Where the last note that was no further head of a chord began. */
  private Fraction chordStart = Fraction.ZERO;

  NoteReader(BarClock clock) {
    this.clock = clock;
  }

  void read(Tag note, SourceBar bar) {
    SourceNote before = bar.notes.isEmpty() ? null : bar.notes.get(bar.notes.size() - 1);
    SourceNote first = note.has("chord") ? before : null;
    Notations notations = Notations.read(note, bar.site);
    Note.Head head = head(note, notations, bar.site);
    bar.pitched |= note.has("pitch");
    bar.unpitched |= note.has("unpitched");
    Fraction stated = clock.duration(note);
    boolean alternates =
        notations.alternates() || (first != null && !note.has("grace") && isHalved(note, first));
    Rhythm rhythm = rhythm(note, stated, alternates);
    if (first == null) {
      chordStart = clock.now();
      clock.pass(
          rhythm.isGrace() ? Fraction.ZERO : stated.isZero() ? rhythm.length() : stated,
          rhythm.length(),
          note);
    }
    if (head == null && rhythm.isGrace()) {
      bar.site.lose("left out: rests that take no time");
      return;
    }
    List<SourceSyllable> syllables = new ArrayList<>(0);
    for (Tag lyric : note.children("lyric")) {
      SourceSyllable.read(lyric, bar.site)
          .ifPresent(word -> syllables.add(word.apartFrom(syllables)));
    }
    String voice =
        first != null ? first.voice() : note.has("voice") ? note.text("voice").intern() : "1";
    String stem = note.text("stem");
    bar.notes.add(
        new SourceNote(
            chordStart,
            first != null,
            voice,
            first != null && !note.has("staff") ? first.staff() : BarReader.staffOf(note),
            rhythm,
            head,
            size(note, bar.site),
            stem.equals("up") ? 1 : stem.equals("down") ? -1 : 0,
            beam(note),
            notations,
            List.copyOf(syllables)));
  }

  /** Only the first head of a chord has the tremolo that halves them all. */
  private static boolean isHalved(Tag note, SourceNote first) {
    return written(note)
            .filter(value -> value.log() + 1 == first.rhythm().value().log())
            .isPresent()
        && note.has("time-modification");
  }

  private static Optional<NoteValue> written(Tag note) {
    return NoteLengths.written(note.text("type"), note.children("dot").size());
  }

  /** The duration decides the length, and the type only the look. */
  private Rhythm rhythm(Tag note, Fraction stated, boolean alternates) {
    Optional<NoteValue> written = written(note);
    if (note.has("grace") || (stated.isZero() && (note.has("duration") || written.isEmpty()))) {
      Tag grace = note.child("grace");
      Rhythm.Grace kind =
          grace.is("slash", "yes")
              ? Rhythm.Grace.ACCIACCATURA
              : grace.attribute("steal-time-previous").isEmpty()
                  ? Rhythm.Grace.PLAIN
                  : Rhythm.Grace.AFTER;
      return new Rhythm(written.orElse(NoteValue.of(3, 0)), null, kind, false);
    }
    Tag modification = note.child("time-modification");
    int actual = Numbers.whole(modification.text("actual-notes"), 1, 999, 1);
    int normal = Numbers.whole(modification.text("normal-notes"), 1, 999, actual);
    if (written.isPresent()) {
      Fraction exact = written.get().length().times(Fraction.of(normal, actual));
      boolean agrees =
          stated.isZero()
              || exact.equals(stated)
              || (modification.exists() && clock.isRounded(stated, exact));
      if (agrees && alternates && actual > normal * 2 - 1) {
        // Each of the two is written with the value of both.
        NoteValue half = NoteLengths.lasting(written.get().length().times(HALF));
        return actual % 2 == 0 && normal > 1
            ? timed(half, actual / 2, normal)
            : timed(half, actual, normal * 2);
      } else if (agrees) {
        return timed(written.get(), actual, normal);
      }
    }
    return ofLength(stated, written, actual, normal);
  }

  private Rhythm ofLength(Fraction length, Optional<NoteValue> written, int actual, int normal) {
    Optional<NoteValue> inTuplet = NoteLengths.plain(length.times(Fraction.of(actual, normal)));
    if (inTuplet.isPresent()) {
      return timed(inTuplet.get(), actual, normal);
    }
    NoteValue value =
        NoteLengths.plain(length)
            .or(() -> written.map(look -> NoteLengths.stretched(look, length)))
            .filter(NoteLengths::canBeTyped)
            .orElseGet(() -> NoteLengths.lasting(length));
    if (NoteLengths.canBeTyped(value)) {
      return Rhythm.of(value);
    }
    // Such a length comes from a performance, and the written value is what was meant.
    return timed(written.orElse(NoteValue.of(value.log(), 0)), actual, normal);
  }

  private static Rhythm timed(NoteValue value, int actual, int normal) {
    return new Rhythm(
        value,
        actual == normal ? null : new Rhythm.Tuplet(actual, normal),
        Rhythm.Grace.NONE,
        false);
  }

  private static Note.@Nullable Head head(Tag note, Notations notations, Losses.Site site) {
    Pitch pitch;
    if (note.has("pitch")) {
      pitch = pitch(note.child("pitch"), site);
    } else if (note.has("unpitched")) {
      Tag place = note.child("unpitched");
      pitch =
          new Pitch(
              Numbers.whole(place.text("display-octave"), 0, 9, 4),
              place.has("display-step") ? step(place.child("display-step")) : 6,
              0);

    } else if (note.has("rest")) {
      return null;
    } else {
      throw note.fault("this <note> has no <pitch>, <unpitched> or <rest>");
    }
    boolean tied = notations.tied();
    for (Tag tie : note.children("tie")) {
      tied |= tie.is("type", "start");
    }
    Note.Accidental accidental =
        notations.ficta() ? Note.Accidental.FICTA : accidental(note.child("accidental"));
    return new Note.Head(pitch, accidental, shape(note.child("notehead"), site), tied, false);
  }

  private static Pitch pitch(Tag pitch, Losses.Site site) {
    if (!pitch.has("step") || !pitch.has("octave")) {
      throw pitch.fault("this <pitch> lacks its <step> or its <octave>");
    }
    Tag alter = pitch.child("alter");
    double semitones =
        alter.text().isEmpty()
            ? 0
            : Numbers.decimal(alter.text())
                .orElseThrow(() -> alter.isNot("a number of semitones"))
                .toDouble();
    if (Math.abs(semitones) > 12) {
      throw alter.isNot("a number from -12 to 12");
    } else if (semitones != (int) semitones) {
      site.lose("microtones are rounded to semitones");
    } else if (Math.abs(semitones) > 2) {
      site.lose("notes with more than a double sharp or flat are respelled");
    }
    return new Pitch(
            Numbers.required(pitch.child("octave"), 0, 9),
            step(pitch.child("step")),
            (int) semitones)
        .transposed(Interval.UNISON);
  }

  static int step(Tag letter) {
    int step = letter.text().length() == 1 ? Pitch.stepOf(letter.text().charAt(0)) : -1;
    if (step < 0) {
      throw letter.isNot("a letter from A to G");
    }
    return step;
  }

  /** Those that the bar needs anyway are made plain once the voices are known. */
  private static Note.Accidental accidental(Tag shown) {
    if (!shown.exists()) {
      return Note.Accidental.AS_NEEDED;
    }
    boolean bracketed =
        shown.is("parentheses", "yes")
            || shown.is("bracket", "yes")
            || shown.is("editorial", "yes");
    return bracketed ? Note.Accidental.CAUTIONARY : Note.Accidental.FORCED;
  }

  private static Note.Shape shape(Tag head, Losses.Site site) {
    if (!head.exists()) {
      return Note.Shape.USUAL;
    }

    Optional<Note.Shape> shape = Note.Shape.named(HEADS.text(head.text()));
    if (shape.isEmpty() && !List.of("", "normal").contains(head.text())) {
      site.leaveOut(head);
    }
    return shape.orElse(Note.Shape.USUAL);
  }

  private static SourceNote.Size size(Tag note, Losses.Site site) {
    if (note.is("print-object", "no")) {
      return SourceNote.Size.HIDDEN;
    }
    if (note.has("cue") && !note.has("rest")) {
      site.lose("cue notes become small notes, which are played");
    }
    boolean small = note.has("cue") || note.child("type").attribute("size").endsWith("cue");
    return small && !note.has("grace") ? SourceNote.Size.SMALL : SourceNote.Size.USUAL;
  }

  private static SourceNote.Beamed beam(Tag note) {
    return switch (note.text("beam")) {
      case "begin" -> SourceNote.Beamed.FIRST;
      case "continue", "end" -> SourceNote.Beamed.LATER;
      default -> SourceNote.Beamed.NOT;
    };
  }
}
