/** Decoding and saving files, places in them, and messages about those places. */
package lydown.text;
