/** The commands for LilyPond packages and LilyPond versions. */
package lydown.cli.packages;
