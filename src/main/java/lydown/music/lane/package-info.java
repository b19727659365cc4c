/** What runs along a staff beside its voices: lyrics, bass figures and chord symbols. */
package lydown.music.lane;
