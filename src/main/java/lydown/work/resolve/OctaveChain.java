package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lydown.music.Note;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.syntax.Item;

/** Gives each written letter its pitch, from the key and from the note before. */
final class OctaveChain {
  private static final Pitch SMALL_C = new Pitch(3, 0, 0);

  /** Far beyond hearing: a note merely out of range is a warning, and its page shows the slip. */
  private static final int HIGHEST_OCTAVE = 14;

  private static final int LOWEST_OCTAVE = -6;

  private final Findings findings;
  private List<Note.Head> last = List.of();
  private boolean lost;

  OctaveChain(Findings findings) {
    this.findings = findings;
  }

  OctaveChain copy() {
    OctaveChain copy = new OctaveChain(findings);
    copy.last = last;
    return copy;
  }

  /** The last note's pitches with no accidental forced; none before the first note. */
  List<Note.Head> repeated() {
    return last.stream()
        .map(
            head ->
                new Note.Head(head.pitch(), Note.Accidental.AS_NEEDED, head.shape(), false, false))
        .toList();
  }

  List<Note.Head> next(Item.Note note, Key key, boolean ficta, Note.Shape shape) {
    List<Note.Head> heads = new ArrayList<>(note.tones().size());
    Pitch before = last.isEmpty() ? SMALL_C : last.get(0).pitch();
    for (Item.Tone tone : note.tones()) {
      boolean absolute = last.isEmpty() && !note.chord();
      int octave = (absolute ? SMALL_C : before.nearest(tone.step())).octave() + tone.octaves();
      int alteration = tone.shift() + (tone.natural() ? 0 : key.alterationOf(tone.step()));
      before = new Pitch(audible(octave, tone), tone.step(), writable(alteration, tone));
      heads.add(
          new Note.Head(
              before,
              ficta ? Note.Accidental.FICTA : tone.shown(),
              Objects.requireNonNullElse(tone.shape(), shape),
              tone.tied(),
              false));
    }
    last = List.copyOf(heads);
    return last;
  }

  /** Takes these as the last note, for heads that are not placed from the note before. */
  List<Note.Head> fixed(List<Note.Head> heads) {
    last = heads;
    return heads;
  }

  private int audible(int octave, Item.Tone tone) {
    if ((octave < LOWEST_OCTAVE || octave > HIGHEST_OCTAVE) && !lost) {
      lost = true;
      findings.error(
          tone.span(),
          "this note is "
              + (octave < 0 ? "below" : "above")
              + " all hearing; an octave mark is missing or one too many before it");
    }
    return Math.max(LOWEST_OCTAVE, Math.min(HIGHEST_OCTAVE, octave));
  }

  private int writable(int alteration, Item.Tone tone) {
    if (Math.abs(alteration) > 2) {
      findings.error(
          tone.span(), "with the key's accidental, this is more than a double sharp or flat");
    }
    return Math.max(-2, Math.min(2, alteration));
  }
}
