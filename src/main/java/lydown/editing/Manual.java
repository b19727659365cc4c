package lydown.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.text.Resource;
import lydown.text.Table;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** The manual's pages that the window shows as its help, cut into topics that can be searched. */
public record Manual(List<Topic> topics) {
  private static final List<String> PAGES = List.of("language.md", "settings.md");
  private static final Table USUAL_WORDS = Table.load("editing/usual-words.yml");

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

  /** The query's words, and then those of the same query in the manual's own terms. */
  public static List<List<String>> readingsOf(String query) {
    String asked = String.join(" ", wordsOf(query));
    List<String> readings = new ArrayList<>(List.of(asked));
    for (String term : USUAL_WORDS.keys()) {
      for (String usual : USUAL_WORDS.list(term)) {
        readings.add(asked.replaceAll("\\b" + Pattern.quote(usual) + "s?\\b", term));
      }
    }
    readings.add(asked.replaceAll("(?<=\\p{L}{3}[^s])s\\b", ""));
    return readings.stream().distinct().map(Manual::wordsOf).toList();
  }

  /** The topics that hold all the words of a reading: first by their title, then by how often. */
  public List<Topic> search(String query) {
    List<List<String>> readings = readingsOf(query);
    return topics.stream()
        .filter(topic -> weight(topic, readings) > 0)
        .sorted(Comparator.comparingInt(topic -> -weight(topic, readings)))
        .toList();
  }

  private static int weight(Topic topic, List<List<String>> readings) {
    int weight = 0;
    for (List<String> words : readings) {
      if (words.stream().allMatch(topic.text()::contains)) {
        int inTitle = (int) words.stream().filter(lower(topic.title())::contains).count();
        int together =
            words.isEmpty()
                ? 0
                : topic
                        .text()
                        .split("(?<!\\p{L})" + Pattern.quote(String.join(" ", words)), -1)
                        .length
                    - 1;
        weight = Math.max(weight, 1 + 100 * inTitle + together);
      }
    }
    return weight;
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
