/** MIDI messages and files. */
package lydown.playback.midi;
