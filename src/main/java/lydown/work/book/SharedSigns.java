package lydown.work.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Rest;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.LineKind;
import lydown.music.mark.Mark;
import lydown.music.sign.Barline;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.work.resolve.ResolvedPart;

/**
 * What a staff takes from outside its own music: the global music, the other hand's keys, and the
 * repeats, tempos and rehearsal letters that only other parts have.
 */
final class SharedSigns {
  private record Place(Fraction time, Object kind) {}

  private final List<Event> global;
  private final List<Directive> ofPeers;
  private final Map<Fraction, Integer> letters = new TreeMap<>();

  /** The peers are parts whose bars are known to be the same ones. */
  SharedSigns(ResolvedPart globalMusic, List<ResolvedPart> peers) {
    global =
        globalMusic
            .staves()
            .get(0)
            .playedVoices()
            .flatMap(voice -> voice.events().stream())
            .flatMap(SharedSigns::silent)
            .toList();
    ofPeers =
        peers.stream()
            .flatMap(ResolvedPart::directives)
            .filter(directive -> concernsAll(directive.sign()))
            .toList();
    Stream.concat(globalMusic.directives(), ofPeers.stream())
        .forEach(
            directive -> {
              if (directive.sign() instanceof Sign.RehearsalMark mark && mark.isLetter()) {
                letters.merge(directive.start(), mark.number(), Math::max);
              }
            });
    int last = 0;
    for (Map.Entry<Fraction, Integer> letter : letters.entrySet()) {
      last = letter.getValue() == 0 ? last + 1 : letter.getValue();
      letter.setValue(last);
    }
  }

  /**
   * In a score the other parts are there themselves, so only an extracted part takes their signs.
   */
  Optional<Voice> voiceFor(Staff staff, ResolvedPart part, boolean fromPeers) {
    Set<Place> taken = new HashSet<>();
    staff.directives().forEach(directive -> taken.add(placeOf(directive)));
    Stream<Directive> keys =
        part.directives()
            .filter(
                directive ->
                    directive.sign() instanceof Key || directive.sign() instanceof Transposition);
    List<Event> events = new ArrayList<>();
    for (Event event :
        Stream.of(keys, global.stream(), fromPeers ? ofPeers.stream() : Stream.<Event>empty())
            .<Event>flatMap(each -> each)
            .toList()) {
      boolean fits = !event.end().isAfter(part.end());
      if (fits && (!(event instanceof Directive directive) || taken.add(placeOf(directive)))) {
        events.add(event);
      }
    }
    events.sort(Comparator.comparing(Event::start).thenComparing(Event::length));
    return events.isEmpty()
        ? Optional.empty()
        : Optional.of(new Voice(Voice.Role.SHARED, 1, List.copyOf(events)));
  }

  /** Gives a rehearsal mark its number in the movement. */
  Sign numbered(Directive directive) {
    return directive.sign() instanceof Sign.RehearsalMark mark && mark.isLetter()
        ? new Sign.RehearsalMark(letters.getOrDefault(directive.start(), 1))
        : directive.sign();
  }

  /** Global music prints no notes or rests, but a mark on one holds for every part. */
  private static Stream<Event> silent(Event event) {
    if (event instanceof Directive directive) {
      return directive.sign() instanceof Transposition ? Stream.empty() : Stream.of(event);
    }
    List<Mark> marks =
        event.marks().stream()
            .filter(
                mark ->
                    !(mark instanceof Mark.Link)
                        && LineKind.of(mark).filter(LineKind::joinsNotes).isEmpty())
            .toList();
    Fraction reach = marks.stream().map(Mark::delay).reduce(Fraction.of(1, 4), Fraction::max);
    Rhythm instant = Rhythm.of(NoteValue.lasting(event.length().min(reach)));
    return marks.isEmpty() || event.length().isZero()
        ? Stream.empty()
        : Stream.of(new Rest(event.start(), instant, false, marks, event.span()));
  }

  private static boolean concernsAll(Sign sign) {
    return (sign instanceof Barline barline && barline.strokes().size() > 1)
        || sign instanceof Sign.RepeatStart
        || sign instanceof Sign.Ending
        || sign instanceof Sign.RepeatEnd
        || sign instanceof Sign.Navigation
        || sign instanceof Sign.Tempo
        || sign instanceof Sign.RehearsalMark;
  }

  /** Two signs of one kind at one time are one too many. */
  private static Place placeOf(Directive directive) {
    Sign sign = directive.sign();
    Object kind = sign.getClass();
    if (sign instanceof Sign.Tempo tempo) {
      kind = tempo.printed();
    } else if (sign instanceof Sign.Navigation || sign instanceof Sign.Command) {
      kind = sign;
    } else if (sign instanceof Barline barline) {
      kind = List.of(barline.endsRepeat(), barline.startsRepeat());
    }
    return new Place(directive.start(), kind);
  }
}
