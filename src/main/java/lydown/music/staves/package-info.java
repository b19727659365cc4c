/** Puts several parts' music on one staff. */
package lydown.music.staves;
