package lydown.ui.problems;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lydown.packages.load.Setup;
import lydown.text.Diagnostic;
import lydown.text.Drift;
import lydown.text.Span;
import lydown.ui.document.Caret;
import lydown.ui.state.Documents;
import lydown.ui.state.Workspace;

/** The work's problems, errors first, and the ways to get to them. */
final class ProblemsViewModel {
  private static final Comparator<Span> BY_PLACE =
      Comparator.comparing(Span::path).thenComparingInt(Span::start);

  private final Workspace workspace;
  private final Documents documents;
  private final ObservableValue<List<Setup.Unmet>> unmet;
  private final ObservableList<Diagnostic> problems = FXCollections.observableArrayList();
  private final StringProperty summary = new SimpleStringProperty();

  ProblemsViewModel(Workspace workspace, ObservableValue<List<Setup.Unmet>> unmet) {
    this.workspace = workspace;
    this.documents = workspace.documents();
    this.unmet = unmet;
    workspace.diagnostics().addListener((observed, before, found) -> list(found));
    Runnable listAgain = () -> list(workspace.diagnostics().getValue());
    workspace.root().subscribe(root -> listAgain.run());
    workspace.checked().subscribe(checked -> listAgain.run());
  }

  ObservableList<Diagnostic> problems() {
    return problems;
  }

  /** Such as "1 error, 2 warnings". */
  ObservableValue<String> summary() {
    return summary;
  }

  /** The file within the work, and the line; empty for a problem that has no place. */
  String placeOf(Diagnostic problem) {
    Span span = problem.span();
    if (span.isNowhere()) {
      return "";
    }
    Path path = span.path();
    Path shown =
        workspace
            .root()
            .getValue()
            .filter(root -> path.startsWith(root) && !path.equals(root))
            .map(root -> root.relativize(path))
            .orElse(Optional.ofNullable(path.getFileName()).orElse(path));
    return shown + (span.file().text().isEmpty() ? "" : ":" + span.line() + ":" + span.column());
  }

  /** What to install to mend it, if that would. */
  Optional<String> remedyFor(Diagnostic problem) {
    return unmet.getValue().stream()
        .filter(missing -> missing.warning().equals(problem))
        .flatMap(missing -> missing.reference().stream())
        .findFirst();
  }

  void install(String reference) {
    workspace.installRequests().send(reference);
  }

  void reveal(Diagnostic problem) {
    Span span = problem.span();
    String now =
        documents.find(span.path()).map(open -> open.text().getValue()).orElse(span.file().text());
    documents.reveal(
        span.path(),
        Caret.at(Drift.between(span.file().text(), now).followCharacter(span.start())));
  }

  /** Goes to the problem after the caret, or the one before it, round and round. */
  Optional<Diagnostic> step(boolean forward) {
    Comparator<Span> order = forward ? BY_PLACE : BY_PLACE.reversed();
    Span caret =
        documents
            .active()
            .get()
            .map(open -> new Span(Span.of(open.path()).file(), open.caret().get().position(), 0))
            .orElse(Span.NOWHERE);
    List<Diagnostic> placed =
        problems.stream()
            .filter(problem -> !problem.span().file().text().isEmpty())
            .sorted(Comparator.comparing(Diagnostic::span, order))
            .toList();
    Optional<Diagnostic> next =
        placed.stream()
            .filter(problem -> order.compare(problem.span(), caret) > 0)
            .findFirst()
            .or(() -> placed.stream().findFirst());
    next.ifPresent(this::reveal);
    return next;
  }

  private void list(List<Diagnostic> found) {
    problems.setAll(found.stream().sorted(Comparator.comparing(Diagnostic::severity)).toList());
    long errors = found.stream().filter(Diagnostic::isError).count();
    long warnings = found.size() - errors;
    String both =
        count(errors, "error")
            + (errors > 0 && warnings > 0 ? ", " : "")
            + count(warnings, "warning");
    boolean checking = workspace.root().getValue().isPresent() && !workspace.checked().getValue();
    summary.set(!found.isEmpty() ? both : checking ? "Checking…" : "No problems");
  }

  private static String count(long number, String noun) {
    return number == 0 ? "" : number + " " + noun + (number == 1 ? "" : "s");
  }
}
