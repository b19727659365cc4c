package lydown.ui.preview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Group;
import javafx.scene.image.WritableImage;
import lydown.preview.Box;
import lydown.preview.PagePainter;
import lydown.preview.live.Leaves;
import lydown.preview.live.PageName;
import lydown.ui.state.Background;
import lydown.ui.state.NextFrame;
import lydown.ui.state.Signal;

/** The pages in view and their neighbours, drawn in the background. All others cost nothing. */
final class Papers extends Group {
  private record Drawn(Box area, WritableImage image) {}

  private record Wish(Paper paper, int index, Box inView) {}

  private final Background background;
  private final PagePainter painter = new PagePainter();
  private final Map<PageName, Paper> papers = new HashMap<>();
  private final Signal<Leaves> drawn = new Signal<>();
  private final List<Runnable> awaitingView = new ArrayList<>();
  private Leaves leaves = Leaves.NONE;
  private List<Wish> wishes = List.of();
  private double deviceScale = 1;
  private boolean drawing;
  private boolean held;

  Papers(Background background) {
    this.background = background;
    setAutoSizeChildren(false);
  }

  /** Fires each time that a picture has been put on the screen. */
  Signal<Leaves> drawn() {
    return drawn;
  }

  /** Whether that page is on the screen, rather than an older one in its place. */
  boolean shows(int index) {
    Paper paper = papers.get(leaves.nameOf(index));
    return paper != null && paper.shows(leaves.pages().get(index));
  }

  /** Runs the step once, when a picture that completes the view is on the screen. */
  void whenComplete(Runnable step) {
    awaitingView.add(step);
  }

  private void tellIfComplete() {
    if (wishes.stream().allMatch(wish -> wish.inView().height() <= 0 || shows(wish.index()))) {
      awaitingView.forEach(NextFrame::afterDrawing);
      awaitingView.clear();
    }
  }

  /** The pages of which something can be seen. */
  List<PageName> inView() {
    return wishes.stream()
        .filter(wish -> wish.inView().height() > 0)
        .map(wish -> leaves.nameOf(wish.index()))
        .toList();
  }

  /** Draws only what is in view when the steps are done, and nothing that they scroll past. */
  void drawAfter(Runnable steps) {
    held = true;
    try {
      steps.run();
    } finally {
      held = false;
    }
    drawNext();
  }

  void arrange(Leaves shown, Column column, Box view, double outputScale) {
    leaves = shown;
    deviceScale = column.scale() * outputScale;
    List<Wish> wanted = new ArrayList<>();
    if (!shown.pages().isEmpty() && view.width() > 0) {
      Box near = view.grown(0, view.height() / 2);
      for (int index = column.pageAt(near.top()); index <= column.pageAt(near.bottom()); index++) {
        Paper paper = papers.computeIfAbsent(shown.nameOf(index), name -> new Paper());
        paper.place(column.boundsOf(index), column.scale());
        Box inView = column.toPoints(index, view).within(shown.pages().get(index).size());
        wanted.add(new Wish(paper, index, inView));
      }
    }
    List<Paper> kept = wanted.stream().map(Wish::paper).toList();
    papers.values().retainAll(kept);
    if (!getChildren().equals(kept)) {
      getChildren().setAll(kept);
    }
    wanted.sort(Comparator.comparingDouble(wish -> -wish.inView().height()));
    wishes = wanted;
    drawNext();
  }

  private void drawNext() {
    for (Wish wish : wishes) {
      if (!drawing && !held) {
        Optional<Paper.Need> need =
            wish.paper().need(leaves.pages().get(wish.index()), wish.inView(), deviceScale);
        need.ifPresent(found -> draw(wish.paper(), found));
      }
    }
  }

  private void draw(Paper paper, Paper.Need need) {
    drawing = true;
    background.runYielding(
        () -> {
          PagePainter.Picture picture = painter.paint(need.page(), need.area(), need.scale());
          return new Drawn(picture.area(), Paper.imageOf(picture));
        },
        picture -> {
          drawing = false;
          paper.show(need, picture.area(), picture.image());
          drawNext();
          drawn.send(leaves);
          tellIfComplete();
        },
        failure -> {
          drawing = false;
          throw new IllegalStateException("A page could not be drawn", failure);
        });
  }
}
