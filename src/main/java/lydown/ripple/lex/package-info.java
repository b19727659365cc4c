/** Reads Ripple's files into tokens. */
package lydown.ripple.lex;
