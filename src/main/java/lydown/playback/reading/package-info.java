/** What one part's marks and signs ask of its player. */
package lydown.playback.reading;
