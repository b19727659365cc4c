/** Reading scanned pages, and finding their staves and systems. */
package lydown.manuscript.scan;
