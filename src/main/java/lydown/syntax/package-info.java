/** The lydown grammar: text in, a flat tree of items and the tokens for highlighting out. */
package lydown.syntax;
