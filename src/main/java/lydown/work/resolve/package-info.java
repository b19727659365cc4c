/**
 * Gives the items of one part their pitches and times: macros, octaves, voices, lyrics, figures.
 */
package lydown.work.resolve;
