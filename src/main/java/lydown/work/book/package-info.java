/** Puts resolved parts together into a score or an extracted part, with its layout. */
package lydown.work.book;
