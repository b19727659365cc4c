package lydown.music.mark;

/**
 * A critical note: what a source reads here.
 *
 * @param footnote the words that say where it belongs if it is printed as a footnote; else empty
 */
public record Remark(StyledText text, String footnote) implements Mark {
  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
