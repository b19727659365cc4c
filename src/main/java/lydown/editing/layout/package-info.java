/** The Layout panel's fields: their values in a scope, and the source edits that change them. */
package lydown.editing.layout;
