/** The editor's tabs, and the commands that work on the text in them. */
package lydown.ui.editor;
