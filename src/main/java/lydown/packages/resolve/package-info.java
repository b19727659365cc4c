/** Choosing one version of each package, so that everyone who asks for it is satisfied. */
package lydown.packages.resolve;
