/** How good each place in a part is for a page turn, by its rests, its tempo and its repeats. */
package lydown.turns;
