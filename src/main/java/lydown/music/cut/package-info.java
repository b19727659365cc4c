/** Cuts bars out of a movement, and mends what crosses the cut. */
package lydown.music.cut;
