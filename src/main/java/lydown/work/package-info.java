/** Loads a work's files and turns them into the book that was asked for. */
package lydown.work;
