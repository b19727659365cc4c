package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import lydown.music.DrumKit;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Rest;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.Mark;
import lydown.music.sign.Key;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.syntax.Item;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Puts notes and rests at the cursor, with the marks that stood before them. */
final class NoteResolver {
  private final Cursor cursor;
  private final Findings findings;
  private final @Nullable DrumLetters drums;
  private final List<Item.Marking> leading = new ArrayList<>();
  private Rhythm rhythm = Rhythm.of(NoteValue.QUARTER);
  private Note.Shape shape = Note.Shape.USUAL;
  private boolean manualAccidentals;
  private boolean ficta;

  NoteResolver(Cursor cursor, Findings findings, PartSource source) {
    this.cursor = cursor;
    this.findings = findings;
    manualAccidentals = source.manualAccidentals();
    DrumKit kit = source.entry().instrument().kit();
    drums =
        kit != null && source.entry().mode() == NoteEntry.Mode.KIT
            ? new DrumLetters(kit, findings)
            : null;
  }

  void use(Rhythm next) {
    rhythm = next;
  }

  void use(Note.Shape next) {
    shape = next;
  }

  void useManualAccidentals(boolean manual) {
    manualAccidentals = manual;
  }

  void fictaOnNext() {
    ficta = true;
  }

  /** Keeps the mark for the next note or rest. */
  void lead(Mark mark, Span span) {
    leading.add(new Item.Marking(mark, Item.Binding.NEXT, span));
  }

  void note(Item.Note note) {
    Key key = manualAccidentals ? Key.C_MAJOR : cursor.pitch().typedKeyAt(cursor.now());
    OctaveChain chain = cursor.staff().chain();
    List<Note.Head> heads =
        drums == null || cursor.staff().inCue()
            ? chain.next(note, key, ficta, shape)
            : chain.fixed(drums.heads(note, shape));
    ficta = false;
    if (heads.get(0).tied() && heads.stream().allMatch(Note.Head::tied)) {
      lead(Mark.Link.TIE, note.span());
      heads = heads.stream().map(head -> head.withTies(false, false)).toList();
    }
    sound(heads, note.span());
  }

  void repeatPitch(boolean tied, Span span) {
    List<Note.Head> heads = cursor.staff().chain().repeated();
    if (heads.isEmpty()) {
      findings.error(span, "there is no note before this to repeat");
      return;
    }
    if (tied) {
      cursor.voice().mark(Mark.Link.TIE, span);
    }
    sound(heads, span);
  }

  void rest(Item.Rest rest) {
    cursor.sound(new Rest(cursor.now(), rhythm, rest.visible(), List.of(), rest.span()), false);
    attachLeading();
  }

  void attachLeading() {
    leading.forEach(marking -> cursor.voice().mark(marking.mark(), marking.span()));
    leading.clear();
  }

  /** Where no note follows, the end of a line that waited for one stands at the last note's end. */
  void endLinesHere() {
    Event last = cursor.voice().last().orElse(null);
    for (Item.Marking marking : List.copyOf(leading)) {
      if (last != null && marking.mark() instanceof LineEnd) {
        cursor.voice().mark(marking.mark().after(last.length()), marking.span());
        leading.remove(marking);
      }
    }
  }

  void finish() {
    endLinesHere();
    leading.forEach(marking -> findings.warning(marking.span(), "no note follows this sign"));
  }

  private void sound(List<Note.Head> heads, Span span) {
    boolean startsSlur =
        !leading.isEmpty()
            && leading.stream().anyMatch(marking -> LineKind.SLUR.isStartedBy(marking.mark()));
    Rhythm own = rhythm;
    if (rhythm.grace() == Rhythm.Grace.AFTER && !followsNote()) {
      findings.warning(span, "graces after a note need a note before them");
      own = new Rhythm(rhythm.value(), rhythm.tuplet(), Rhythm.Grace.PLAIN, false);
    }
    Note typed = new Note(cursor.now(), own, heads, List.of(), span);
    cursor.sound(typed.transposed(cursor.pitch().intervalAt(cursor.now())), startsSlur);
    attachLeading();
  }

  private boolean followsNote() {
    return cursor.voice().last().orElse(null) instanceof Note last
        && last.end().equals(cursor.now())
        && (!last.isGrace() || last.isAfterGrace());
  }
}
