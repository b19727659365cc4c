/** The Layout panel, a form over the settings in the source. */
package lydown.ui.layout;
