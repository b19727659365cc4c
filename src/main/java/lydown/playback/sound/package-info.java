/** The synthesizer, its sounds and devices, and recordings. */
package lydown.playback.sound;
