package lydown.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import javafx.scene.Scene;
import lydown.editing.SyntaxMarks;
import lydown.syntax.Token;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.ui.state.NextFrame;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.reactfx.collection.LiveList;

/**
 * Colours and underlines the text. It touches only lines in and near the view whose look has
 * changed, so its cost does not grow with the file.
 */
final class TextPainter {
  private static final int MARGIN_LINES = 20;
  // The rest of a line stays plain: each stretch is a node, and a key remakes all of its line's.
  private static final int MOST_STRETCHES = 250;

  private final CodeArea area;
  private final EditorViewModel model;
  private List<Span> matches = List.of();
  // The paragraphs that have their colours and nothing else, each with the context of those.
  private IdentityHashMap<Object, String> settled = new IdentityHashMap<>();
  private boolean scheduled;
  private int top;
  // Until the area has a size, more than most screens hold.
  private int shown = 60;

  TextPainter(CodeArea area, EditorViewModel model) {
    this.area = area;
    this.model = model;
    model.document().text().subscribe(text -> schedule());
    area.sceneProperty().subscribe(scene -> schedule());
    model.problems().subscribe(problems -> schedule());
    area.estimatedScrollYProperty().addListener((observed, before, y) -> schedule());
    LiveList.sizeOf(area.getParagraphs()).addListener((observed, before, lines) -> schedule());
    area.heightProperty().subscribe(height -> schedule());
  }

  /** What the search has found, in the order of the text. */
  void setMatches(List<Span> found) {
    matches = found;
    schedule();
  }

  private void schedule() {
    Scene scene = area.getScene();
    if (scene == null) {
      // A window's first tab gets its scene in the middle of a frame, too late for that frame.
      paintLastView();
    } else if (!scheduled) {
      scheduled = true;
      NextFrame.beforeLayout(scene, this::paint);
    }
  }

  private void paint() {
    scheduled = false;
    paintLastView();
    // A line that is first made in the frame's own layout makes JavaFX repaint the whole window.
    area.layout();
    int lines = area.getVisibleParagraphs().size();
    int first = lines == 0 ? area.getCurrentParagraph() : area.firstVisibleParToAllParIndex();
    if (first != top || (lines > 0 && lines != shown)) {
      top = first;
      shown = lines == 0 ? shown : lines;
      paintLastView();
      area.layout();
    }
  }

  /** Asking what is in view now would lay out the edited line, only for its colours to change. */
  private void paintLastView() {
    SyntaxMarks markup = model.markup();
    SourceFile file = markup.file();
    int last = Math.min(file.lineCount(), top + shown + MARGIN_LINES);
    int first = Math.max(1, Math.min(last, top - MARGIN_LINES));

    Span window = file.span(file.lineStart(first), file.lineEnd(last));
    List<Stretch> overlays = overlaysIn(window);
    List<StyleSpans<Collection<String>>> run = new ArrayList<>();
    IdentityHashMap<Object, String> known = settled;
    settled = new IdentityHashMap<>();
    for (int line = first; line <= last; line++) {
      Optional<StyleSpans<Collection<String>>> styles = newStyles(markup, line, overlays, known);
      if (styles.isPresent()) {
        run.add(styles.get());
      } else {
        restyle(line - run.size(), run);
        run.clear();
      }
    }
    restyle(last + 1 - run.size(), run);
  }

  /** Empty if the line looks as it should. */
  private Optional<StyleSpans<Collection<String>>> newStyles(
      SyntaxMarks markup, int line, List<Stretch> overlays, IdentityHashMap<Object, String> known) {
    int start = markup.file().lineStart(line);
    int end = markup.file().lineEnd(line);
    var paragraph = area.getParagraph(line - 1);
    String context = markup.contextOf(line);
    boolean bare =
        overlays.stream().noneMatch(it -> it.span().start() < end && it.span().end() > start);
    if (start < end && !(bare && context.equals(known.get(paragraph)))) {
      StyleSpans<Collection<String>> styles = stylesOf(markup, line, overlays);
      if (!styles.equals(paragraph.getStyleSpans())) {
        return Optional.of(styles);
      }
    }
    if (bare) {
      settled.put(paragraph, context);
    }
    return Optional.empty();
  }

  /** Neighbouring lines make one change, which costs little more than one line's. */
  private void restyle(int firstLine, List<StyleSpans<Collection<String>>> lines) {
    lines.stream()
        .reduce((above, below) -> above.append(List.of(), 1).concat(below))
        .ifPresent(styles -> area.setStyleSpans(firstLine - 1, 0, styles));
  }

  private List<Stretch> overlaysIn(Span window) {
    List<Stretch> overlays = new ArrayList<>();
    for (Diagnostic problem : model.problems().getValue()) {
      if (problem.span().end() >= window.start() && problem.span().start() <= window.end()) {
        overlays.add(new Stretch(problem.span(), "ld-" + problem.severity().label()));
      }
    }
    matches.stream()
        .dropWhile(match -> match.end() < window.start())
        .takeWhile(match -> match.start() <= window.end())
        .forEach(match -> overlays.add(new Stretch(match, "ld-match")));
    return overlays;
  }

  private static StyleSpans<Collection<String>> stylesOf(
      SyntaxMarks markup, int line, List<Stretch> overlays) {
    int start = markup.file().lineStart(line);
    int length = markup.file().lineEnd(line) - start;
    String[] classes = new String[length];
    Arrays.fill(classes, "");
    for (Token token : markup.inLine(line)) {
      new Stretch(markup.file().span(token.start(), token.end()), TokenStyles.of(token.kind()))
          .addTo(classes, start);
    }
    overlays.forEach(stretch -> stretch.addTo(classes, start));

    StyleSpansBuilder<Collection<String>> styles = new StyleSpansBuilder<>();
    int from = 0;
    int stretches = 0;
    for (int to = 1; to <= length && stretches < MOST_STRETCHES; to++) {
      if (to == length || !classes[to].equals(classes[from])) {
        styles.add(
            classes[from].isEmpty() ? List.of() : List.of(classes[from].split(" ")), to - from);
        from = to;
        stretches++;
      }
    }
    return (length > from ? styles.add(List.of(), length - from) : styles).create();
  }

  private record Stretch(Span span, String styleClass) {
    void addTo(String[] classes, int lineStart) {
      int end = Math.min(span.end() - lineStart, classes.length);
      for (int at = Math.max(0, span.start() - lineStart); at < end; at++) {
        classes[at] = classes[at].isEmpty() ? styleClass : classes[at] + " " + styleClass;
      }
    }
  }
}
