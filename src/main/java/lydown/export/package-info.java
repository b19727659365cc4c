/** Which files to make of a work, and making them in parallel, for both front ends. */
package lydown.export;
