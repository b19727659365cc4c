/** Writes the model as MusicXML 4. */
package lydown.musicxml;
