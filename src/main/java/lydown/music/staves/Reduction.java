package lydown.music.staves;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.Dynamic;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Ornament;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;

/** Makes a keyboard's two staves from other parts' notes. */
public final class Reduction {
  private Reduction() {}

  /** The right hand takes the staves that lie high, from the top, and the left hand the others. */
  public static List<Staff> of(List<Staff> sources) {
    int high = (int) sources.stream().takeWhile(Reduction::liesHigh).count();
    int split =
        sources.size() == 1
            ? high
            : high == 0 || high == sources.size() ? (sources.size() + 1) / 2 : high;
    List<Staff> plain =
        IntStream.range(0, sources.size())
            .mapToObj(at -> forKeyboard(sources.get(at), at == 0))
            .toList();
    return List.of(
        hand(plain.subList(0, split), plain.get(0), Clef.TREBLE),
        hand(plain.subList(split, plain.size()), plain.get(0), Clef.BASS));
  }

  private static boolean liesHigh(Staff staff) {
    return staff.inForce(Clef.class, Fraction.ZERO).orElse(Clef.TREBLE).middleLine().staffPosition()
        > new Pitch(4, 0, 0).staffPosition();
  }

  /** A hand with nothing to play still has the keys and metres of the other. */
  private static Staff hand(List<Staff> staves, Staff other, Clef clef) {
    Voice signs =
        new Voice(
            Voice.Role.PLAYED,
            1,
            other.directives().stream()
                .filter(each -> each.sign() instanceof Key || each.sign() instanceof Metre)
                .map(Event.class::cast)
                .toList());
    return new Staff(
        new VoiceStack(staves.isEmpty() ? List.of(new Staff(List.of(signs), List.of())) : staves)
            .voices(clef),
        List.of());
  }

  private static Staff forKeyboard(Staff staff, boolean top) {
    return new Staff(
        staff
            .playedVoices()
            .map(
                voice ->
                    voice.withEvents(
                        voice.events().stream()
                            .filter(
                                event ->
                                    !(event instanceof Directive directive)
                                        || directive.sign() instanceof Sign.OfScore
                                        || directive.sign() instanceof Key
                                        || directive.sign() instanceof Sign.Stems)
                            .map(
                                event ->
                                    event.withMarks(
                                        event.marks().stream()
                                            .flatMap(mark -> forKeyboard(mark, top))
                                            .toList()))
                            .toList()))
            .toList(),
        List.of());
  }

  /** A singer's slurs and beams tell of syllables. The top part's dynamics stand for all. */
  private static Stream<Mark> forKeyboard(Mark mark, boolean top) {
    if (mark.undelayed() instanceof Dynamic dynamic && top) {
      return Stream.of(new Dynamic(dynamic.kind(), Mark.Placement.BETWEEN).after(mark.delay()));
    } else if (mark.undelayed() instanceof LineStart start
        && start.kind() == LineKind.SWELL
        && top) {
      return Stream.of(
          LineStart.of(start.kind(), start.trend(), start.words(), Mark.Placement.BETWEEN)
              .after(mark.delay()));
    }
    boolean kept =
        mark == Mark.Link.TIE
            || mark instanceof Mark.Fermata
            || mark instanceof Mark.Tremolo
            || mark instanceof Ornament
            || (top && mark.undelayed().equals(new LineEnd(LineKind.SWELL)));
    return kept ? Stream.of(mark) : Stream.empty();
  }
}
