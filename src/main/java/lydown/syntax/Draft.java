package lydown.syntax;

/** What the grammar has recognised. It becomes an item once it is told which line it is in. */
@FunctionalInterface
interface Draft {
  /** Throws a {@link Fault} if it is well formed but makes no sense. */
  Item build(Line line, Reading reading);
}
