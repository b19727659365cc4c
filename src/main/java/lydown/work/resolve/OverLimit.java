package lydown.work.resolve;

/** The music has passed one of the product's limits, so the rest of the part is given up. */
final class OverLimit extends RuntimeException {
  private static final long serialVersionUID = 1;

  OverLimit(String message) {
    super(message, null, false, false);
  }
}
