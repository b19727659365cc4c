package lydown.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lydown.music.Bar;
import lydown.music.Directive;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.text.Span;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.Selection;
import lydown.work.settings.Declaration;
import lydown.work.settings.Scope;
import lydown.work.settings.Settings;

/** The first text of the parts and movements that join a work, made to agree with what it has. */
record Newcomers(Work work) {
  /** What makes a part the same in another movement. */
  private static final Set<String> CHARACTER =
      Set.of(
          "instrument",
          "title",
          "heading_title",
          "clef",
          "beaming",
          "midi_instrument",
          "instrument_key",
          "key_signature",
          "entry",
          "percussion",
          "staff_lines",
          "lyrics_source",
          "reduction",
          "render_modes");

  /**
   * A movement's own settings. What it is not given, it has as the work has it, but for a pickup.
   */
  String movement(String name, NewMovement plan) throws ProjectException {
    Settings inherited = work.settings(Scope.WORK);
    Opening opening = plan.opening();
    boolean inherits = !plan.makesFirstMovementOf(work);
    String key = opening.key().isBlank() && !inherits ? declared(inherited, "key") : opening.key();
    String metre =
        opening.metre().isBlank() && !inherits ? declared(inherited, "time") : opening.metre();
    return Starters.movementTitle(name, plan.title())
        + new Opening(key, metre, opening.pickup()).settings()
        + (inherits && opening.pickup().isEmpty() && inherited.find("pickup").isPresent()
            ? "- pickup: none\n"
            : "");
  }

  /** A part of a new movement. */
  String part(String name, NewMovement plan) {
    return likeItsNamesake(name, plan.opening().rests());
  }

  /** A part that joins the others of a movement. */
  String part(String name, MovementOutline movement) {
    List<Movement> music =
        work.compile(Selection.proof(List.of()).inMovements(List.of(movement.name())))
            .book()
            .movements();
    if (music.isEmpty() || music.get(0).end().isZero()) {
      String pickup = declared(work.settings(Scope.WORK.inMovement(movement.name())), "pickup");
      return likeItsNamesake(name, new Opening("", "", pickup).rests());
    }
    return likeItsNamesake(name, timing(music.get(0)) + Starters.UP_TO_THE_END);
  }

  /** The keys, metres and pickups that the others write in their own music, each at its bar. */
  private String timing(Movement music) {
    Part model =
        music.parts().stream()
            .filter(
                part ->
                    work.settings(Scope.WORK.inMovement(music.name()).inPart(part.name()))
                        .find("instrument_key")
                        .isEmpty())
            .findFirst()
            .orElse(music.parts().get(0));
    StringBuilder text = new StringBuilder();
    for (Directive each : model.staves().get(0).directives()) {
      Sign sign = each.sign();
      Span span = each.span();
      Bar bar = music.bars().at(each.start());
      if ((sign instanceof Metre || sign instanceof Key || sign instanceof Sign.Partial)
          && !span.isNowhere()
          && bar.start().equals(each.start())
          && work.placeOf(span.path(), span.start()).part() != null) {
        text.append(each.start().isZero() ? "" : "(" + bar.number() + "): ")
            .append(
                span.text()
                    .replaceFirst("^[-–]\\h*(\\w+)\\h*:\\h*(.*)", "\\\\$1:\"$2\"")
                    .replaceFirst("\"(\\S+)\"$", "$1"))
            .append(' ');
      }
    }
    return text.toString();
  }

  private String likeItsNamesake(String name, String rests) {
    Optional<MovementOutline> last =
        work.movements().stream()
            .filter(
                movement ->
                    movement.parts().stream()
                        .anyMatch(part -> part.name().equals(name) && part.borrowedFrom() == null))
            .reduce((earlier, later) -> later);
    if (last.isEmpty()) {
      return Starters.part(name, rests);
    }
    Scope own = Scope.WORK.inMovement(last.get().name()).inPart(name);
    String settings =
        work.declarations().stream()
            .filter(
                line ->
                    line.inOwnMusic() && line.scope().equals(own) && CHARACTER.contains(line.key()))
            .map(line -> line.source().span().text() + "\n")
            .collect(Collectors.joining());
    List<Staff> staves = work.ownMusic(new Place(own.movement(), name), Scope.Output.PART);
    return settings
        + (work.settings(own)
                .find("reduction")
                .filter(line -> line.inOwnMusic() || line.scope().movement() == null)
                .isPresent()
            ? ""
            : Starters.onStaves(staves.size(), rests));
  }

  private static String declared(Settings settings, String key) {
    return settings.find(key).map(Declaration::value).orElse("");
  }
}
