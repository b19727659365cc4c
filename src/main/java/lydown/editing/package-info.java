/** What a music-aware editor needs to know and do, with no window: lookups and source edits. */
package lydown.editing;
