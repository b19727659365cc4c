/** The way through a movement: repeats, jumps and pauses. */
package lydown.playback.route;
