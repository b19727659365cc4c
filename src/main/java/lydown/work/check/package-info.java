/** Warnings about music that is well formed but probably not what was meant. */
package lydown.work.check;
