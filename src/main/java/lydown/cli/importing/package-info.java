/** The commands that turn music of another format into lydown. */
package lydown.cli.importing;
