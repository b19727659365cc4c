package lydown.ripple;

/** A token once macros have been laid over their notes. */
record Step(Token token, Role role) {
  /** How much of it a lydown macro already says. */
  enum Role {
    PLAIN,
    /** A note that fills a macro, which gives it its duration. */
    FILLING,
    /** Part of the pattern: it counts, but is not written. */
    IMPLIED
  }

  static Step plain(Token token) {
    return new Step(token, Role.PLAIN);
  }
}
