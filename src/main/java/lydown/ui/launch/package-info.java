/** What the window needs from its process: one running instance and a log of faults. */
package lydown.ui.launch;
