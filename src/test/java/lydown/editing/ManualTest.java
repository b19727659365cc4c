package lydown.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.editing.Manual.Topic;
import lydown.lilypond.LilyPondWriter;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.syntax.Grammar;
import lydown.syntax.SyntaxTree;
import lydown.text.Resource;
import lydown.work.Work;
import lydown.work.WorkLoader;
import lydown.work.book.Selection;
import lydown.work.settings.SettingsTable;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Blocks marked "lydown" are works of one file; a topic's blocks that name files are a folder. */
class ManualTest {
  private static final Manual REFERENCE = Manual.load();
  private static final String ONE_FILE = "example.ld";

  @TempDir Path folder;

  record Example(String topic, Map<String, String> files) {
    @Override
    public String toString() {
      return topic;
    }
  }

  static List<Example> examples() {
    List<Example> examples = new ArrayList<>();
    for (Topic topic : REFERENCE.topics()) {
      Map<String, String> named = new LinkedHashMap<>();
      for (Node block : topic.blocks()) {
        if (block instanceof FencedCodeBlock code && code.getInfo().equals("lydown")) {
          examples.add(new Example(topic.title(), Map.of(ONE_FILE, code.getLiteral())));
        } else if (block instanceof FencedCodeBlock code && code.getInfo().startsWith("lydown ")) {
          named.put(code.getInfo().substring("lydown ".length()), code.getLiteral());
        }
      }
      if (!named.isEmpty()) {
        examples.add(new Example(topic.title(), named));
      }
    }
    return examples;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void compilesWithNothingToReport(Example example) throws IOException {
    Work work = new WorkLoader().load(written(example));
    assertThat(work.diagnostics()).map(it -> it.format(folder)).isEmpty();
    List<Selection> books = new ArrayList<>(List.of(Selection.score()));
    work.extractableParts(Selection.score()).forEach(part -> books.add(Selection.part(part)));
    for (Selection selection : books) {
      Book book = work.compile(selection).book();
      assertThat(book.movements()).anyMatch(movement -> !movement.end().isZero());
      assertThat(LilyPondWriter.write(book, WriterOptions.DEFAULT).origins()).isNotEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isUnderstoodAtEveryStageOfBeingTyped(Example example) throws IOException {
    Path root = written(example);
    WorkLoader loader = new WorkLoader();
    example
        .files()
        .forEach(
            (name, text) -> {
              for (int length = 0; length <= text.length(); length++) {
                String typed = text.substring(0, length);
                SyntaxTree tree = Grammar.parse(Sources.file(typed));
                int lastLine = tree.file().lineCount();
                assertThat(tree.diagnostics())
                    .as(typed)
                    .allMatch(it -> it.span().line() == lastLine);
                assertThat(tree.tokens()).as(typed).allMatch(it -> it.end() <= typed.length());
                Work work = loader.load(root, Map.of(folder.resolve(name), typed));
                work.diagnostics().forEach(it -> assertThat(it.format(folder)).isNotBlank());
                FileTimeline.of(work, folder.resolve(name), "").moments().forEach(MomentWords::of);
                Completion.at(tree.file(), length, Optional.of(work));
              }
            });
  }

  @Test
  void namesEverySetting() {
    String page = Resource.text("docs/settings.md");
    assertThat(SettingsTable.all()).allMatch(it -> page.matches("(?s).*`" + it.name() + "[`:].*"));
  }

  @Test
  void searchPutsTheTopicOfThatNameFirst() {
    assertThat(REFERENCE.search("Lyrics").get(0).title()).isEqualTo("Lyrics");
    assertThat(REFERENCE.search("triplet"))
        .map(Topic::title)
        .containsExactly("Tuplets and grace notes");
    assertThat(REFERENCE.search("\\sHLE")).map(Topic::title).containsExactly("Shaping slurs");
    assertThat(REFERENCE.search("zither solo")).isEmpty();
  }

  private Path written(Example example) throws IOException {
    for (Map.Entry<String, String> file : example.files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return example.files().containsKey(ONE_FILE) ? folder.resolve(ONE_FILE) : folder;
  }
}
