/** The dialogs that make a new work or a new movement. */
package lydown.ui.newwork;
