/** A file open for editing: its text, its caret and the form in which it is stored. */
package lydown.ui.document;
