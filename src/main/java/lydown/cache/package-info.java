/** Keeps engravings on disk, under a key made of all that they depend on. */
package lydown.cache;
