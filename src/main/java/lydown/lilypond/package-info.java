/** Writes a book as LilyPond text, with a map from that text back to the source. */
package lydown.lilypond;
