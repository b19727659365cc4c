/** What follows from a voice by the rules of notation, and so is the same for every writer. */
package lydown.music.notation;
