/** Reads a book as players would, into timed tones. */
package lydown.playback.performance;
