/** Translates Ripple, the LilyPond preprocessor that came before lydown, into lydown text. */
package lydown.ripple;
