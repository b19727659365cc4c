/** Makes a book of what a MusicXML file says: its movements, their shared signs, and its parts. */
package lydown.importing.book;
