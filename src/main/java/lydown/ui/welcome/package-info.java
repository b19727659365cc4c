/** What the window shows while no work is open, and the Help menu's own items. */
package lydown.ui.welcome;
