package lydown.music.staves;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.Lane;
import lydown.music.lane.Lyrics;
import lydown.music.mark.Dynamic;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;

/** A movement as it is printed, with the parts that share a staff made into one. */
public final class SharedStaves {
  private final Movement movement;
  private final Set<String> stacked = new HashSet<>();
  private final Set<String> paired = new HashSet<>();
  private final Set<List<Object>> wordsPrinted = new HashSet<>();

  public SharedStaves(Movement whole) {
    List<Part> all = whole.parts();
    List<Part> printed = new ArrayList<>();
    for (int from = 0, to = 1; from < all.size(); from = to++) {
      while (to < all.size() && canShare(all.get(from), all.get(to))) {
        to++;
      }
      printed.add(to - from == 1 ? all.get(from) : merged(all.subList(from, to)));
    }
    movement = whole.withParts(printed);
  }

  public Movement movement() {
    return movement;
  }

  /** Whether its voices have their stems up and down throughout, and their common rests once. */
  public boolean isStacked(Part part) {
    return stacked.contains(part.name()) || !part.reduces().isEmpty();
  }

  /** Whether it is two players, whose notes become chords, solos and unisons as they allow. */
  public boolean isPair(Part part) {
    return paired.contains(part.name());
  }

  /** Players who read different key signatures cannot. */
  public static boolean canShare(Part upper, Part lower) {
    return !upper.layout().sharedStaff().isEmpty()
        && upper.layout().sharedStaff().equals(lower.layout().sharedStaff())
        && upper.staves().size() == 1
        && lower.staves().size() == 1
        && fifths(upper) == fifths(lower);
  }

  private static int fifths(Part part) {
    return part.staves().get(0).inForce(Key.class, Fraction.ZERO).orElse(Key.C_MAJOR).fifths();
  }

  private Part merged(List<Part> parts) {
    List<Staff> staves = parts.stream().map(part -> part.staves().get(0)).toList();
    String name = joined(parts, Part::name, "+");
    boolean sung =
        parts.stream()
            .anyMatch(
                part -> part.instrument().isVoice() || !part.staves().get(0).lyrics().isEmpty());
    boolean pair =
        !sung
            && parts.size() == 2
            && staves.stream().allMatch(staff -> staff.playedVoices().count() == 1);
    (pair ? paired : stacked).add(name);
    VoiceStack stack = new VoiceStack(staves);
    List<Voice> voices = new ArrayList<>(pair ? pair(staves) : stack.voices(commonClef(staves)));
    staves.get(0).voices().stream()
        .filter(voice -> voice.role() == Voice.Role.SHARED)
        .forEach(voices::add);
    if (sung) {
      voices.set(0, withDynamicsAbove(voices.get(0)));
    }
    Part first = parts.get(0);
    return new Part(
        name,
        joined(parts, Part::title, "\n"),
        first.instrument(),
        List.of(new Staff(voices, lanes(staves, stack))),
        first.layout().withShortName(joined(parts, part -> part.layout().shortName(), "\n")));
  }

  /** The second player reads the first one's clefs and keys. */
  private static List<Voice> pair(List<Staff> staves) {
    List<Event> second =
        staves.get(1).voices().get(0).events().stream()
            .filter(
                event ->
                    !(event instanceof Directive directive
                        && (directive.sign() instanceof Sign.OfStaff
                            || directive.sign() instanceof Sign.PartName)))
            .toList();
    return List.of(staves.get(0).voices().get(0), new Voice(Voice.Role.PLAYED, 2, second));
  }

  /** Tenors on the basses' staff read their clef; otherwise the upper part's holds. */
  private static Clef commonClef(List<Staff> staves) {
    List<Clef> clefs =
        staves.stream()
            .map(staff -> staff.inForce(Clef.class, Fraction.ZERO).orElse(Clef.TREBLE))
            .toList();
    Clef lowest = clefs.get(clefs.size() - 1);
    return lowest.symbol() == Clef.Symbol.F && !clefs.get(0).equals(Clef.TREBLE)
        ? lowest
        : clefs.get(0);
  }

  /** Words that all sing are printed once, under the first shared staff that has them. */
  private List<Lane> lanes(List<Staff> staves, VoiceStack stack) {
    List<Lane> lanes = new ArrayList<>();
    for (int index = 0; index < staves.size(); index++) {
      for (Lane lane : staves.get(index).lanes()) {
        if (lane instanceof Lyrics words) {
          if (wordsPrinted.add(
              List.of(
                  words.stanza(),
                  words.syllables().stream().map(Lyrics.Syllable::text).toList()))) {
            lanes.add(
                new Lyrics(
                    stack.numberOf(index, words.voice()), words.stanza(), words.syllables()));
          }
        } else if (lanes.stream().noneMatch(other -> other.stream().equals(lane.stream()))) {
          lanes.add(lane);
        }
      }
    }
    return lanes;
  }

  /** The words take the room below. */
  private static Voice withDynamicsAbove(Voice voice) {
    return voice.withEvents(
        voice.events().stream()
            .map(event -> event.withMarks(event.marks().stream().map(SharedStaves::above).toList()))
            .toList());
  }

  private static Mark above(Mark mark) {
    if (mark.undelayed() instanceof Dynamic dynamic && dynamic.placement() == Mark.Placement.AUTO) {
      return new Dynamic(dynamic.kind(), Mark.Placement.ABOVE).after(mark.delay());
    } else if (mark.undelayed() instanceof LineStart start
        && start.kind() == LineKind.SWELL
        && start.placement() == Mark.Placement.AUTO) {
      return new LineStart(
              start.kind(), start.trend(), start.words(), Mark.Placement.ABOVE, start.reach())
          .after(mark.delay());
    }
    return mark;
  }

  private static String joined(List<Part> parts, Function<Part, String> word, String separator) {
    return parts.stream().map(word).collect(Collectors.joining(separator));
  }
}
