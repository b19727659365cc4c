/**
 * What a work brings beside its music: included files, templates, text pages and code of its own.
 */
package lydown.work.include;
