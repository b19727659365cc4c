/** What stands between the notes: keys, clefs, barlines, tempos and the like. */
package lydown.music.sign;
