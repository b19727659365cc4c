package lydown.importing.book;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lydown.importing.source.SourceNote;
import lydown.importing.source.SourceScore;
import lydown.importing.voices.BarTimes;
import lydown.music.Note;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;

/** MuseScore does not say whether a key is major or minor, so the last bass note has to. */
final class KeyModes {
  private KeyModes() {}

  /** Gives the movement's last key its mode, wherever that signature stands in it. */
  static UnaryOperator<Key> of(SourceScore score, BarTimes times) {
    for (int bar = times.count() - 1; bar >= 0; bar--) {
      Optional<Pitch> bass =
          score.column(times.first() + bar).stream()
              .flatMap(each -> each.notes.stream())
              .map(SourceNote::head)
              .filter(Objects::nonNull)
              .map(Note.Head::pitch)
              .min(Comparator.comparingInt(Pitch::midi));
      if (bass.isPresent()) {
        Key minor = Key.of(bass.get().step(), bass.get().alteration(), true);
        return key -> key.equals(new Key(minor.fifths(), false)) ? minor : key;
      }
    }
    return UnaryOperator.identity();
  }
}
