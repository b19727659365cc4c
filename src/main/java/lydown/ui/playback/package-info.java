/** Listening in the window: the transport, the mixer, and the choice of sound. */
package lydown.ui.playback;
