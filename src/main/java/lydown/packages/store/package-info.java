/** What is installed on disk, and changing it wholly or not at all. */
package lydown.packages.store;
