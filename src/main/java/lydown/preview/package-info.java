/** What the preview shows, without a window: what an edit changed, and the pages to draw. */
package lydown.preview;
