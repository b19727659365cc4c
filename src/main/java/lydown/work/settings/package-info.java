/** The settings that exist, their values, the instrument table, and which declaration wins. */
package lydown.work.settings;
