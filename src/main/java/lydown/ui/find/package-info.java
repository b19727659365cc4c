/** Find and replace, in one file or in the whole work. */
package lydown.ui.find;
