/** Entering notes from a MIDI keyboard, and correcting them on the page. */
package lydown.ui.notes;
