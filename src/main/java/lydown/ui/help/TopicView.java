package lydown.ui.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import lydown.editing.Manual;
import lydown.syntax.Grammar;
import lydown.syntax.Token;
import lydown.text.SourceFile;
import lydown.ui.editor.TokenStyles;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;

/** One topic of the reference, with the rows and paragraphs that hold the search's words marked. */
final class TopicView extends VBox {
  private static final double FIRST_COLUMN_PERCENT = 36;

  private final List<List<String>> readings;
  private final Consumer<String> follow;

  TopicView(Manual.Topic topic, List<List<String>> readings, Consumer<String> follow) {
    this.readings = readings;
    this.follow = follow;
    getStyleClass().add("topic");
    Label title = new Label(topic.title());
    title.getStyleClass().add("title-3");
    getChildren().add(title);
    topic.blocks().forEach(this::add);
  }

  private void add(Node block) {
    if (block instanceof FencedCodeBlock code) {
      getChildren().add(example(code));
    } else if (block instanceof TableBlock) {
      getChildren().add(table(block));
    } else if (block instanceof ListBlock) {
      VBox list = new VBox();
      for (Node item : childrenOf(block)) {
        TextFlow line = flow(item, "item");
        String bullet =
            block instanceof OrderedList ? (list.getChildren().size() + 1) + ". " : "• ";
        line.getChildren().add(0, text(bullet, "prose"));
        list.getChildren().add(line);
      }
      getChildren().add(list);
    } else {
      getChildren().add(flow(block, "paragraph"));
    }
  }

  private GridPane table(Node block) {
    GridPane grid = new GridPane();
    List<Node> rows =
        childrenOf(block).stream().flatMap(part -> childrenOf(part).stream()).toList();
    for (int row = 0; row < rows.size(); row++) {
      for (Node cell : childrenOf(rows.get(row))) {
        grid.addRow(row, flow(cell, row == 0 ? "table-head" : "table-entry"));
      }
    }
    int columns = childrenOf(rows.get(0)).size();
    for (int column = 0; column < columns; column++) {
      ColumnConstraints width = new ColumnConstraints();
      width.setPercentWidth(
          column == 0 ? FIRST_COLUMN_PERCENT : (100 - FIRST_COLUMN_PERCENT) / (columns - 1));
      grid.getColumnConstraints().add(width);
    }
    return grid;
  }

  private static TextFlow example(FencedCodeBlock code) {
    String source = code.getLiteral().stripTrailing();
    String[] info = code.getInfo().split(" ", 2);
    TextFlow flow = new TextFlow();
    flow.getStyleClass().add("example");
    flow.setAccessibleText(source);
    if (info.length > 1) {
      flow.getChildren()
          .add(text("// " + info[1] + "\n", "code", TokenStyles.of(Token.Kind.COMMENT)));
    }
    int shown = 0;
    if (info[0].equals("lydown")) {
      for (Token token : Grammar.parse(new SourceFile(Path.of("example.ld"), source)).tokens()) {
        flow.getChildren().add(text(source.substring(shown, token.start()), "code"));
        flow.getChildren()
            .add(
                text(
                    source.substring(token.start(), token.end()),
                    "code",
                    TokenStyles.of(token.kind())));
        shown = token.end();
      }
    }
    flow.getChildren().add(text(source.substring(shown), "code"));
    // After an empty piece, a flow gives each piece's colour to the next one.
    flow.getChildren().removeIf(piece -> ((Text) piece).getText().isEmpty());
    return flow;
  }

  private TextFlow flow(Node parent, String styleClass) {
    TextFlow flow = new TextFlow();
    flow.getStyleClass().add(styleClass);
    List<Text> pieces = inline(parent).toList();
    flow.getChildren().addAll(pieces);
    String all =
        String.join("", pieces.stream().map(Text::getText).toList()).toLowerCase(Locale.ROOT);
    if (readings.stream()
        .anyMatch(words -> !words.isEmpty() && words.stream().allMatch(all::contains))) {
      flow.getStyleClass().add("found");
    }
    return flow;
  }

  private Stream<Text> inline(Node node) {
    if (node instanceof org.commonmark.node.Text plain) {
      return Stream.of(text(plain.getLiteral(), "prose"));
    } else if (node instanceof Code code) {
      return Stream.of(text(code.getLiteral(), "code", "inline-code"));
    } else if (node instanceof org.commonmark.node.Image) {
      return Stream.empty();
    } else if (node instanceof SoftLineBreak) {
      return Stream.of(text(" ", "prose"));
    }
    List<Text> pieces = childrenOf(node).stream().flatMap(this::inline).toList();
    if (node instanceof Link link
        && link.getDestination()
            .matches("((language|settings|window|editing|playback|export)\\.md)?#.+")) {
      for (Text piece : pieces) {
        piece.getStyleClass().add("link");
        piece.setOnMouseClicked(
            click -> follow.accept(link.getDestination().replaceAll(".*#", "")));
      }
    }
    return pieces.stream();
  }

  private static Text text(String content, String... styleClasses) {
    Text text = new Text(content);
    text.getStyleClass().add("text");
    text.getStyleClass().addAll(styleClasses);
    return text;
  }

  private static List<Node> childrenOf(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }
}
