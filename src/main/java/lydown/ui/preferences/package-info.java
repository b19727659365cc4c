/** The Preferences dialog and the light and dark themes. */
package lydown.ui.preferences;
