/** Installing, updating and removing packages and LilyPond versions, when the user asks. */
package lydown.packages.install;
