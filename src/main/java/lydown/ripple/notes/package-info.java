/** Translates Ripple's notes, macros and figures. */
package lydown.ripple.notes;
