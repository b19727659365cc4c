package lydown.work.settings;

import org.jspecify.annotations.Nullable;

/**
 * Where a declaration holds, or what settings are asked for.
 *
 * @param movement null for the whole work
 * @param part null for no part in particular
 * @param edition empty for all editions, or for none chosen
 */
public record Scope(
    @Nullable String movement, @Nullable String part, Output output, String edition) {
  public static final Scope WORK = new Scope(null, null, Output.ANY, "");

  /** The kind of book. */
  public enum Output {
    ANY,
    SCORE,
    PART
  }

  public Scope inMovement(@Nullable String name) {
    return new Scope(name, part, output, edition);
  }

  public Scope inPart(@Nullable String name) {
    return new Scope(movement, name, output, edition);
  }

  public Scope inOutput(Output kind) {
    return new Scope(movement, part, kind, edition);
  }

  public Scope inEdition(String name) {
    return new Scope(movement, part, output, name);
  }

  /** Whether what is declared here holds there. */
  public boolean covers(Scope asked) {
    return (movement == null || movement.equals(asked.movement))
        && (part == null || part.equals(asked.part))
        && (output == Output.ANY || output == asked.output)
        && (edition.isEmpty() || edition.equals(asked.edition));
  }
}
