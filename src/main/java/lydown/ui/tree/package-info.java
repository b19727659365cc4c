/** The project tree, and changing a work's movements and parts from it. */
package lydown.ui.tree;
