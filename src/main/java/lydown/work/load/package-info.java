/** Finds and reads a work's files, and cuts each into sections by movement and part. */
package lydown.work.load;
