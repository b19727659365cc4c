/** Opening, saving and closing works, and finding them as they were at the next start. */
package lydown.ui.session;
