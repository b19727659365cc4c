package lydown.ripple.notes;

import lydown.ripple.lex.RippleToken;

/** A token once macros have been laid over their notes. */
record ExpandedToken(RippleToken token, Role role) {
  /** How much of it a lydown macro already says. */
  enum Role {
    PLAIN,
    /** A note that fills a macro, which gives it its duration. */
    FILLING,
    /** Part of the pattern: it counts, but is not written. */
    IMPLIED
  }

  static ExpandedToken plain(RippleToken token) {
    return new ExpandedToken(token, Role.PLAIN);
  }
}
