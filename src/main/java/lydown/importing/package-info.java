/** The formats that can be imported. */
package lydown.importing;
