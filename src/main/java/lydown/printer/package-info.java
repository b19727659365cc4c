/** Writes a score as lydown text, the way a person would have typed it. */
package lydown.printer;
