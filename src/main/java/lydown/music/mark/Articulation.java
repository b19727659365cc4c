package lydown.music.mark;

import java.util.Map;
import java.util.Objects;

/** A sign that tells how a note is played, such as a staccato dot or a down-bow. */
public record Articulation(Kind kind, Placement placement) implements Mark {
  /**
   * A row of the command table.
   *
   * @param musicXml its group and element, as in {@code technical/up-bow}; empty if it has none
   * @param held the share of its length for which the note sounds
   */
  public record Kind(String name, String musicXml, double held, boolean accented) {}

  public static final Map<String, Kind> KINDS =
      CommandTable.read(
          "articulation",
          (name, row) ->
              new Kind(name, row.text("musicxml"), row.number("held", 1), row.flag("accented")));

  public static Articulation of(String name, Placement placement) {
    return new Articulation(Objects.requireNonNull(KINDS.get(name), name), placement);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
