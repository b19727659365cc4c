package lydown.work.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lydown.music.Bar;
import lydown.music.BarRest;
import lydown.music.Bars;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Rest;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.cut.Excerpt;
import lydown.music.page.Matter;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.text.Span;
import lydown.work.cue.CueWish;
import lydown.work.cue.Cueing;
import lydown.work.cue.PlacedCue;
import lydown.work.settings.Settings;

/** Gives each movement of one player's book its cues, with an eye on its neighbours. */
final class PartCues {
  private final String player;
  private final List<MovementMaker> makers;
  private final List<Movement> plain;
  private final List<Movement> cued = new ArrayList<>();
  private final List<PlacedCue> chosen = new ArrayList<>();

  /** A movement for each maker. */
  PartCues(String player, List<MovementMaker> makers, List<Movement> plain) {
    this.player = player;
    this.makers = makers;
    this.plain = plain;
    for (int at = 0; at < plain.size(); at++) {
      cued.add(withCues(at));
    }
  }

  List<Movement> movements() {
    return List.copyOf(cued);
  }

  List<PlacedCue> chosen() {
    return List.copyOf(chosen);
  }

  private Movement withCues(int at) {
    Movement movement = plain.get(at);
    MovementMaker maker = makers.get(at);
    Settings settings = maker.settings();
    List<CueWish> wishes = maker.cueWishes();
    Optional<Cueing.EarlyEntry> next = earlyEntry(at + 1);
    boolean automatic = settings.is("cues", "auto");
    if (!automatic
        && wishes.isEmpty()
        && next.stream().allMatch(entry -> entry.wishes().isEmpty())) {
      return movement;
    }
    Cueing.Setting setting =
        new Cueing.Setting(
            automatic,
            settings.is("mode", "recitative")
                || (movement.name() + movement.title())
                    .toLowerCase(Locale.ROOT)
                    .matches("(?s).*r[eé][cz]it.*"),
            at > 0 && plain.get(at - 1).part(player).isEmpty(),
            maker::othersAsTheySound,
            next);
    Part own = movement.part(player).orElse(null);
    if (own == null) {
      return movement.parts().isEmpty() && next.isPresent()
          ? tacet(movement, maker, setting)
          : movement;
    }
    Cueing cueing = new Cueing(movement, own, wishes, setting);
    chosen.addAll(cueing.chosen());
    return movement.withParts(
        movement.parts().stream()
            .map(part -> part.name().equals(player) ? cueing.part() : part)
            .toList());
  }

  private Optional<Cueing.EarlyEntry> earlyEntry(int at) {
    return at == plain.size()
        ? Optional.empty()
        : plain
            .get(at)
            .part(player)
            .flatMap(part -> Cueing.earlyEntry(plain.get(at), part, makers.get(at).cueWishes()));
  }

  /** The cue stands under the word "tacet", on the bars in which it is heard. */
  private Movement tacet(Movement movement, MovementMaker maker, Cueing.Setting setting) {
    Part borrowed = maker.standIn().orElse(null);
    if (borrowed == null) {
      return movement;
    }
    Movement whole =
        Movement.of(movement.name(), "", List.of(borrowed), movement.layout(), Matter.NONE);
    Part silent = silenced(borrowed, whole.bars());
    Cueing cueing = new Cueing(whole.withParts(List.of(silent)), silent, List.of(), setting);
    chosen.addAll(cueing.chosen());
    return cueing.part().staves().get(0).voices().stream()
        .filter(voice -> voice.role() == Voice.Role.CUE)
        .findFirst()
        .map(cue -> whole.bars().at(cue.events().get(0).start()))
        .map(
            first ->
                Excerpt.of(whole.withParts(List.of(cueing.part())), first, whole.bars().last()))
        .map(movement::withLastBars)
        .orElse(movement);
  }

  /** Its opening clef, its keys and its metres, with a rest for each bar. */
  private static Part silenced(Part part, Bars bars) {
    List<Event> events = new ArrayList<>();
    for (Directive directive : part.staves().get(0).directives()) {
      Sign sign = directive.sign();
      if (sign instanceof Key
          || sign instanceof Transposition
          || sign instanceof Metre
          || sign instanceof Sign.Partial
          || sign instanceof Sign.BarNumber
          || (sign instanceof Clef && directive.start().isZero())) {
        events.add(directive);
      }
    }
    for (Bar bar : bars.all()) {
      Fraction length = bar.end().min(part.end()).minus(bar.start());
      if (length.equals(bar.metre().barLength())) {
        events.add(new BarRest(bar.start(), length, 1, true, List.of(), Span.NOWHERE));
      } else if (!length.isZero()) {
        events.add(
            new Rest(
                bar.start(), Rhythm.of(NoteValue.lasting(length)), true, List.of(), Span.NOWHERE));
      }
    }
    events.sort(Comparator.comparing(Event::start));
    return part.withStaves(
        List.of(
            new Staff(List.of(new Voice(Voice.Role.PLAYED, 1, List.copyOf(events))), List.of())));
  }
}
