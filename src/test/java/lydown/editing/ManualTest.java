package lydown.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final Manual REFERENCE = Manual.load();

  @TempDir Path folder;

  static List<ManualExample> examples() {
    return ManualExample.all();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void compilesWithNothingToReport(ManualExample example) throws IOException {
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
  void isUnderstoodAtEveryStageOfBeingTyped(ManualExample example) throws IOException {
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
    assertThat(REFERENCE.search("triplet")).map(Topic::title).startsWith("Tuplets and grace notes");
    assertThat(REFERENCE.search("\\sHLE")).map(Topic::title).containsExactly("Shaping slurs");
    assertThat(REFERENCE.search("zither solo")).isEmpty();
  }

  private Path written(ManualExample example) throws IOException {
    for (Map.Entry<String, String> file : example.files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return example.files().containsKey(ManualExample.ONE_FILE)
        ? folder.resolve(ManualExample.ONE_FILE)
        : folder;
  }
}
