/** What all commands share: their names, flags, input, output and failures. */
package lydown.cli.console;
