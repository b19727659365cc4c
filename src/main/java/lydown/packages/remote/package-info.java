/** Everything that uses the network: the index, git repositories and downloads. */
package lydown.packages.remote;
