package lydown.ui.state;

/**
 * A panel or a set of actions. It is made and installed on the JavaFX thread, so both are quick.
 */
public interface Feature {
  void install(Slots slots);

  /** The window is on screen: the time to warm things up, in the background. */
  default void started() {}

  /** The window has closed: end processes and free devices. */
  default void close() {}
}
