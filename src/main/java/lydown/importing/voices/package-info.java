/** Sorts one part's notes into lydown's staves and voices, with their ties, lines and words. */
package lydown.importing.voices;
