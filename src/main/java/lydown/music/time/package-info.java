/** Exact times and written durations. */
package lydown.music.time;
