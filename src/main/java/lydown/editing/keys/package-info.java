/** Listening to MIDI keyboards. */
package lydown.editing.keys;
