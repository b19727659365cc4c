/** The export dialog, an export's progress, and printing. */
package lydown.ui.export;
