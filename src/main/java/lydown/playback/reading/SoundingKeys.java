package lydown.playback.reading;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import lydown.music.DrumKit;
import lydown.music.Instrument;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;

/** The MIDI keys that a part's printed notes sound: transposed, as harmonics, or on drums. */
public final class SoundingKeys {
  /** A place at which a string is touched, and what then sounds, in semitones above the string. */
  private record Node(int touched, int sounding) {}

  /** Where a place fits several strings, the earlier counts. */
  private static final List<Node> NODES =
      List.of(
          new Node(5, 24),
          new Node(7, 19),
          new Node(12, 12),
          new Node(4, 28),
          new Node(9, 28),
          new Node(3, 31),
          new Node(19, 19),
          new Node(24, 24),
          new Node(16, 28));

  private static final List<Integer> GUITAR = List.of(40, 45, 50, 55, 59, 64);

  /** As they sound, by General MIDI program. */
  private static final Map<Integer, List<Integer>> OPEN_STRINGS =
      Map.of(
          24, GUITAR,
          25, GUITAR,
          40, List.of(55, 62, 69, 76),
          41, List.of(48, 55, 62, 69),
          42, List.of(36, 43, 50, 57),
          43, List.of(28, 33, 38, 43));

  private final Instrument instrument;
  private final NavigableMap<Fraction, Transposition> transpositions;

  public SoundingKeys(Part part) {
    instrument = part.instrument();
    transpositions = part.transpositions();
  }

  /** Rising, and each once. */
  public List<Integer> of(Note note) {
    return note.heads().stream().map(head -> of(note, head)).distinct().sorted().toList();
  }

  public int of(Pitch printed, Fraction time) {
    return printed.midi()
        + Objects.requireNonNull(transpositions.floorEntry(time)).getValue().ofStaff().semitones();
  }

  /** Both heads of an artificial harmonic give the one note that is heard. */
  int of(Note note, Note.Head head) {
    DrumKit kit = instrument.kit();
    if (kit != null) {
      return kit.struckBy(head).key();
    }
    int key = of(head.pitch(), note.start());
    boolean diamond = head.shape() == Note.Shape.HARMONIC;
    for (Note.Head other : note.heads()) {
      if (diamond != (other.shape() == Note.Shape.HARMONIC)) {
        int otherKey = of(other.pitch(), note.start());
        Optional<Integer> artificial =
            diamond ? harmonic(List.of(otherKey), key) : harmonic(List.of(key), otherKey);
        if (artificial.isPresent()) {
          return artificial.get();
        }
      }
    }
    return diamond
        ? harmonic(OPEN_STRINGS.getOrDefault(instrument.program(), List.of()), key).orElse(key)
        : key;
  }

  private static Optional<Integer> harmonic(List<Integer> strings, int touched) {
    return NODES.stream()
        .filter(node -> strings.contains(touched - node.touched))
        .map(node -> touched - node.touched + node.sounding)
        .findFirst();
  }
}
