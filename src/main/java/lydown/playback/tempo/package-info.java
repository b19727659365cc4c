/** How fast a movement is played: its tempos, the words that bend them, and its pauses. */
package lydown.playback.tempo;
