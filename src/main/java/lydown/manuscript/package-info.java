/** The scans that a work is copied from, and which bars stand where in them. */
package lydown.manuscript;
