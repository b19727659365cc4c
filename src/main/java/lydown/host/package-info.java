/** What differs from one computer to the next: the operating system and the user's folders. */
package lydown.host;
