package lydown.music.sign;

import java.util.List;
import java.util.stream.Collectors;

/** A written barline, as its strokes from left to right. With none it is invisible. */
public record Barline(List<Stroke> strokes) implements Sign.OfScore {
  /** One upright piece of a barline. */
  public enum Stroke {
    THIN,
    THICK,
    DOTS,
    OPENING_WINGS,
    CLOSING_WINGS,
    SHORT
  }

  /** A character that looks like each stroke, in their order. */
  private static final String PICTURES = "|.:[],";

  public static final Barline INVISIBLE = of("");
  public static final Barline PLAIN = of("|");
  public static final Barline SHORT = of(",");
  public static final Barline DOTTED = of(":");
  public static final Barline DOUBLE = of("||");
  public static final Barline FINAL = of("|.");
  public static final Barline REPEAT_START = of(".|:");
  public static final Barline REPEAT_END = of(":|.");
  public static final Barline REPEAT_BOTH = of(":|.|:");

  /** The inverse of {@link #picture}. */
  public static Barline of(String picture) {
    return new Barline(
        picture.chars().mapToObj(each -> Stroke.values()[PICTURES.indexOf(each)]).toList());
  }

  /** As {@code :|.} for dots, a thin and a thick stroke. */
  public String picture() {
    List<Stroke> all = List.of(Stroke.values());
    return strokes.stream()
        .map(stroke -> String.valueOf(PICTURES.charAt(all.indexOf(stroke))))
        .collect(Collectors.joining());
  }

  public boolean startsRepeat() {
    return strokes.size() > 1 && strokes.get(strokes.size() - 1) == Stroke.DOTS;
  }

  public boolean endsRepeat() {
    return strokes.size() > 1 && strokes.get(0) == Stroke.DOTS;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
