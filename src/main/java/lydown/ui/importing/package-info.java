/** File > Import, and opening or dropping music of another format. */
package lydown.ui.importing;
