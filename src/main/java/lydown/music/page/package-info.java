/** What a book says about its pages, as typed values that the settings have been resolved to. */
package lydown.music.page;
