/** LilyPond packages and LilyPond versions: finding, installing and loading them. */
package lydown.packages;
