/** The interactive shell. */
package lydown.cli.shell;
