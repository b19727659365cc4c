/** Streams a MusicXML file into what it says bar by bar, in exact time and the model's words. */
package lydown.importing.source;
