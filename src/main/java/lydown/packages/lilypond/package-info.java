/** The LilyPond programs on this computer: choosing one, and downloading others. */
package lydown.packages.lilypond;
