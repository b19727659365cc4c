/**
 * Cuts a long score into stretches that are engraved apart, for the preview and the export alike.
 */
package lydown.stretch;
