/** Plays a performance in real time. */
package lydown.playback.live;
