package lydown.music.mark;

/**
 * The start of a slur, hairpin, pedal or other line. At one moment, ends come before starts.
 *
 * @param words printed at its start; a swell with none is a hairpin
 */
public record LineStart(LineKind kind, Trend trend, String words, Placement placement, Reach reach)
    implements Mark {
  /** Which way a swell goes. */
  public enum Trend {
    NONE,
    LOUDER,
    SOFTER
  }

  /** Whether it really began before, or goes on after, the bars that an excerpt shows. */
  public record Reach(boolean before, boolean beyond) {
    public static final Reach WITHIN = new Reach(false, false);
  }

  public static final LineStart SLUR = of(LineKind.SLUR);
  public static final LineStart BEAM = of(LineKind.BEAM);

  public static LineStart of(LineKind kind) {
    return of(kind, Trend.NONE, "", Placement.AUTO);
  }

  public static LineStart of(LineKind kind, Trend trend, String words, Placement placement) {
    return new LineStart(kind, trend, words, placement, Reach.WITHIN);
  }

  public LineStart reaching(boolean before, boolean beyond) {
    return new LineStart(kind, trend, words, placement, new Reach(before, beyond));
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
