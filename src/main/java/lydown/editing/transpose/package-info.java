/** Transposes music by rewriting its source, and checks the result with the compiler. */
package lydown.editing.transpose;
