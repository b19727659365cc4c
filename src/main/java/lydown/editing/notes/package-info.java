/** Small edits of single notes, which leave the pitches of all others as they were. */
package lydown.editing.notes;
