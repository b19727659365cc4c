/** Keeps the pages up with the text: drafts of what is in view at once, the true layout later. */
package lydown.preview.live;
