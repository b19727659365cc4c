package lydown.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lydown.text.Resource;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** The manual's pages on the language and its settings, cut into topics that can be searched. */
public record Manual(List<Topic> topics) {
  private static final List<String> PAGES = List.of("language.md", "settings.md");

  /** A heading and the Markdown blocks under it; {@code text} is all their words in lower case. */
  public record Topic(String title, List<Node> blocks, String text) {
    /** How a link in the manual names it. */
    public String anchor() {
      return lower(title).replaceAll("[^\\p{L}\\d -]", "").replace(' ', '-');
    }

    @Override
    public String toString() {
      return title;
    }
  }

  public static Manual load() {
    Parser parser = Parser.builder().extensions(List.of(TablesExtension.create())).build();
    TextContentRenderer plain =
        TextContentRenderer.builder().extensions(List.of(TablesExtension.create())).build();
    List<Topic> topics = new ArrayList<>();
    for (String page : PAGES) {
      Node block = parser.parse(Resource.text("docs/" + page)).getFirstChild();
      while (block != null) {
        String title = plain.render(block).strip();
        List<Node> blocks = new ArrayList<>();
        StringBuilder text = new StringBuilder(title);
        for (block = block.getNext();
            block != null && !(block instanceof Heading);
            block = block.getNext()) {
          blocks.add(block);
          text.append('\n').append(plain.render(block));
        }
        topics.add(new Topic(title, List.copyOf(blocks), lower(text.toString())));
      }
    }
    return new Manual(List.copyOf(topics));
  }

  /** The words of a query as they are looked for. */
  public static List<String> wordsOf(String query) {
    return Stream.of(lower(query).split("\\s+")).filter(word -> !word.isEmpty()).toList();
  }

  /** The topics that hold all the words, first those that have them in their title. */
  public List<Topic> search(String query) {
    List<String> words = wordsOf(query);
    return topics.stream()
        .filter(topic -> words.stream().allMatch(topic.text()::contains))
        .sorted(
            Comparator.comparingLong(
                topic -> -words.stream().filter(lower(topic.title())::contains).count()))
        .toList();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
