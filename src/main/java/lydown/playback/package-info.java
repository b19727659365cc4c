/** Turns the model into sound: a performance, its player, and MIDI, WAV and MP3 files. */
package lydown.playback;
