/** Runs LilyPond: resident workers, cancelling, and its messages at the lydown source's places. */
package lydown.engraving;
