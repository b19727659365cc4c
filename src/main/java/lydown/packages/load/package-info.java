/** Reading what LilyPond code requires, and writing the LilyPond code that loads it. */
package lydown.packages.load;
