/** The commands that compile and check a work. */
package lydown.cli.compile;
