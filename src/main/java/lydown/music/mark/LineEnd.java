package lydown.music.mark;

/** The end of the voice's open line of that kind. */
public record LineEnd(LineKind kind) implements Mark {
  public static final LineEnd SLUR = new LineEnd(LineKind.SLUR);
  public static final LineEnd BEAM = new LineEnd(LineKind.BEAM);

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
