/** The command line: one class for each command, and no music logic. */
package lydown.cli;
