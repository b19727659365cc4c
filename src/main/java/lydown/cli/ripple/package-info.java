/** The command that translates Ripple. */
package lydown.cli.ripple;
