/** Things to read beside the editor: the syntax reference and the generated LilyPond. */
package lydown.ui.help;
