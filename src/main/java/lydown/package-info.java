/** The entry point, which starts one of the two front ends. */
package lydown;
