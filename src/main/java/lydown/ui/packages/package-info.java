/** The dialog for LilyPond packages and versions, and the offer to download LilyPond. */
package lydown.ui.packages;
