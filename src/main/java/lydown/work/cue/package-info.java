/** Cues: the small notes of a quote, and finding by ourselves where one is needed and of whom. */
package lydown.work.cue;
