/** What is attached to a note or rest. */
package lydown.music.mark;
