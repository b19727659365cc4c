package lydown.ui.session;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lydown.ui.document.Caret;
import lydown.ui.state.Documents;
import lydown.ui.state.Preference;

/** The tabs as they stood, stored as a line for each: selected or not, the caret, the file. */
record OpenTabs(List<Tab> tabs) {
  static final Preference<OpenTabs> LAST =
      new Preference<>("open-tabs", new OpenTabs(List.of()), OpenTabs::parse, OpenTabs::format);

  record Tab(boolean selected, int caret, Path file) {}

  static OpenTabs of(Documents documents) {
    return new OpenTabs(
        documents.all().stream()
            .map(
                document ->
                    new Tab(
                        documents.active().get().equals(Optional.of(document)),
                        document.caret().get().position(),
                        document.path()))
            .toList());
  }

  void restore(Documents documents) {
    List<Tab> present = tabs.stream().filter(tab -> Files.isRegularFile(tab.file)).toList();
    for (Tab tab : present) {
      documents
          .open(tab.file)
          .ifPresent(
              document ->
                  document
                      .caret()
                      .set(Caret.at(tab.caret).within(document.text().getValue().length())));
    }
    present.stream()
        .filter(Tab::selected)
        .findFirst()
        .or(() -> present.stream().findFirst())
        .ifPresent(tab -> documents.show(tab.file));
  }

  private static OpenTabs parse(String stored) {
    return new OpenTabs(
        stored
            .lines()
            .map(line -> line.split(" ", 3))
            .filter(fields -> fields.length == 3)
            .map(
                fields ->
                    new Tab(
                        fields[0].equals("selected"),
                        Integer.parseInt(fields[1]),
                        Path.of(URI.create(fields[2]))))
            .toList());
  }

  private String format() {
    return tabs.stream()
        .map(tab -> (tab.selected ? "selected " : "open ") + tab.caret + " " + tab.file.toUri())
        .collect(joining("\n"));
  }
}
