/** The immutable, timed model. Times and lengths count whole notes from the movement's start. */
package lydown.music;
