package lydown.editing;

import java.util.Optional;
import java.util.stream.Stream;
import lydown.editing.Completion.Suggestion;
import lydown.syntax.Commands;
import lydown.text.SourceFile;
import lydown.work.Work;

/** The names that make sense in one line of a file. */
record Vocabulary(SourceFile file, int line, Optional<Work> work) {
  Stream<Suggestion> commands() {
    return Commands.all().stream()
        .map(
            command -> {
              boolean takesMore = !command.arguments().isEmpty();
              String example = takesMore ? " – \\" + command.name() + command.arguments() : "";
              return new Suggestion(
                  command.name(),
                  command.name() + (takesMore ? ":" : ""),
                  command.help() + example,
                  takesMore);
            });
  }

  Stream<Suggestion> arguments(String command, int earlier) {
    return command.equals("quote") && earlier == 0 ? parts() : Stream.empty();
  }

  Stream<Suggestion> settingNames() {
    return Stream.empty();
  }

  Stream<Suggestion> values(String setting) {
    return setting.equals("source") ? parts() : Stream.empty();
  }

  Stream<Suggestion> macros() {
    return Stream.empty();
  }

  private Stream<Suggestion> parts() {
    return work.stream()
        .flatMap(it -> it.movements().stream())
        .flatMap(movement -> movement.parts().stream())
        .filter(part -> !part.name().isEmpty())
        .map(part -> Suggestion.of(part.name(), "The part " + part.title()));
  }
}
