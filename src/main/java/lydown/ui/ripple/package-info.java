/** File > Import: Ripple files and works. */
package lydown.ui.ripple;
