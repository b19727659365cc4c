/** Creates works, and adds, renames, reorders and deletes their movements and parts. */
package lydown.project;
