/**
 * Putting {@code lydown} and a {@code lilypond} wrapper on the user's PATH, and taking them off.
 */
package lydown.packages.path;
