/** Spelled pitches and intervals. */
package lydown.music.pitch;
