/** Reads XML that anyone may have written: as a stream, within limits, and fetching nothing. */
package lydown.importing.xml;
