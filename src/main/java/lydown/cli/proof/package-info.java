/** Proof mode, which engraves the changed bars on every save. */
package lydown.cli.proof;
