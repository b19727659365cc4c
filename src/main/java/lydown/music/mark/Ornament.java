package lydown.music.mark;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A sign for notes that are played round the written one. */
public record Ornament(Kind kind, Placement placement) implements Mark {
  /**
   * A row of the command table.
   *
   * @param musicXml its element among the ornaments; empty if it has none
   * @param steps the quick notes, in steps of the key from the written note
   * @param goesOn they are repeated for as long as the note lasts
   */
  public record Kind(String name, String musicXml, List<Integer> steps, boolean goesOn) {}

  public static final Map<String, Kind> KINDS =
      CommandTable.read(
          "ornament",
          (name, row) ->
              new Kind(
                  name,
                  row.text("musicxml"),
                  row.list("steps").stream().map(Integer::valueOf).toList(),
                  row.flag("goes_on")));

  public static Ornament of(String name, Placement placement) {
    return new Ornament(Objects.requireNonNull(KINDS.get(name), name), placement);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
