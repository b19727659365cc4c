/** The list of errors and warnings, the compiler's and LilyPond's. */
package lydown.ui.problems;
