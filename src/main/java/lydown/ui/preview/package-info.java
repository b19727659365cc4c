/** The engraved pages and the edited bars, linked both ways to the source. */
package lydown.ui.preview;
