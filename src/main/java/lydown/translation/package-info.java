/** What every importer is and gives: lydown files, and a list of what was lost. */
package lydown.translation;
