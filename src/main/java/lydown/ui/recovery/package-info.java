/** Guards the user's text against crashes and against changes made outside the window. */
package lydown.ui.recovery;
