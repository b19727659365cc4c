/** The one exception to a model that speaks of music. */
package lydown.music.code;
