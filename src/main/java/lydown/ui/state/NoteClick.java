package lydown.ui.state;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;

/**
 * A note was clicked on a page, and the caret is now at it. With a point, its menu is asked for.
 */
public record NoteClick(Node page, Optional<Point2D> menuOnScreen) {}
