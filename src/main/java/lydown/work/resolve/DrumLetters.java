package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lydown.music.DrumKit;
import lydown.music.Note;
import lydown.music.pitch.Pitch;
import lydown.syntax.Item;
import lydown.work.settings.DrumKits;

/** Under {@code entry: kit} each letter is a drum, whatever the key and the note before. */
final class DrumLetters {
  private final DrumKit kit;
  private final Map<String, DrumKit.Drum> drums;
  private final Findings findings;

  DrumLetters(DrumKit kit, Findings findings) {
    this.kit = kit;
    this.findings = findings;
    drums = DrumKits.letters(kit.name());
  }

  /** A head that is asked for takes the place of the drum's own. */
  List<Note.Head> heads(Item.Note note, Note.Shape asked) {
    List<Note.Head> heads = new ArrayList<>();
    for (Item.Tone tone : note.tones()) {
      DrumKit.Drum drum = drumOf(tone);
      Note.Shape usual = asked == Note.Shape.USUAL ? drum.shape() : asked;
      heads.add(
          new Note.Head(
              kit.pitchOf(drum),
              Note.Accidental.AS_NEEDED,
              Objects.requireNonNullElse(tone.shape(), usual),
              tone.tied(),
              false));
    }
    return List.copyOf(heads);
  }

  private DrumKit.Drum drumOf(Item.Tone tone) {
    String typed =
        new Pitch(0, tone.step(), 0).letter()
            + (tone.shift() < 0 ? "-" : "+").repeat(Math.abs(tone.shift()))
            + (tone.octaves() < 0 ? "," : "'").repeat(Math.abs(tone.octaves()));
    if (!drums.containsKey(typed) && !kit.hasOnePlace()) {
      findings.error(
          tone.span(),
          "no drum is written " + typed + "; write one of " + String.join(" ", drums.keySet()));
    }
    return drums.getOrDefault(typed, kit.drums().get(0));
  }
}
