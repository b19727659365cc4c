/** How packages and versions are named and asked for, and how such a request fails. */
package lydown.packages.spec;
