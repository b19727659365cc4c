package lydown.music.mark;

import java.util.Map;
import java.util.Objects;
import lydown.text.Table;

/** How loud the music is from this note on, or how hard this note is struck. */
public record Dynamic(Kind kind, Placement placement) implements Mark {
  /**
   * A row of the command table.
   *
   * @param letters the usual letters for it: {@code f} for {@code editF} and for {@code fort}
   * @param velocity the MIDI velocity from here on; 0 leaves it as it is
   * @param attack added to the velocity of its own note
   */
  public record Kind(String name, String letters, int velocity, int attack) {
    /** Whether it is printed as its letters, and not as a word or in brackets. */
    public boolean isPlain() {
      return name.equals(letters);
    }
  }

  public static final Map<String, Kind> KINDS = CommandTable.read("dynamic", Dynamic::kindOf);

  public static Dynamic of(String name, Placement placement) {
    return new Dynamic(Objects.requireNonNull(KINDS.get(name), name), placement);
  }

  private static Kind kindOf(String name, Table row) {
    String letters = row.text("as").isEmpty() ? name : row.text("as");
    Table sound = CommandTable.SECTIONS.table("dynamic").table(letters);
    return new Kind(
        name, letters, (int) sound.number("velocity", 0), (int) sound.number("attack", 0));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
