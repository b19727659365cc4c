/** The main window's frame: menus, tool bar, status bar and the places for panels. */
package lydown.ui.frame;
