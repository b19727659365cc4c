package lydown.ui.state;

import javafx.scene.Node;

/** For building a scene in one expression. */
public final class Nodes {
  private Nodes() {}

  public static <N extends Node> N styled(N node, String styleClass) {
    node.getStyleClass().add(styleClass);
    return node;
  }
}
