/** The manuscript panel, which follows the caret through a scan. */
package lydown.ui.manuscript;
