package lydown.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;
import lydown.ui.state.Dialogs;

/** Gives the answers that a test has queued, and cancels when there is none. */
public final class ScriptedDialogs implements Dialogs {
  private final Queue<String> answers = new ConcurrentLinkedQueue<>();
  private final List<String> shown = new CopyOnWriteArrayList<>();
  private Stage owner;

  /** Queues a button's text, a typed text or a chosen path. */
  public void willAnswer(Object answer) {
    answers.add(answer.toString());
  }

  /** Every question and message so far, as its headline, a line break and its detail. */
  public List<String> shown() {
    return shown;
  }

  void ownedBy(Stage window) {
    owner = window;
  }

  @Override
  public Optional<String> ask(String question, String detail, String... choices) {
    Optional<String> answer = next(question, detail);
    if (answer.isPresent() && !List.of(choices).contains(answer.get())) {
      throw new AssertionError(answer.get() + " is not among " + List.of(choices));
    }
    return answer;
  }

  @Override
  public boolean confirmRisk(String question, String detail, String verb) {
    return confirm(question, detail, verb);
  }

  @Override
  public Optional<String> askText(String title, String label, String initial) {
    return next(title, label);
  }

  @Override
  public void inform(String headline, String detail) {
    shown.add(headline + "\n" + detail);
  }

  @Override
  public void error(String headline, String detail) {
    inform(headline, detail);
  }

  @Override
  public Optional<Path> chooseFile(String title, FileKind kind) {
    return next(title, "").map(Path::of);
  }

  @Override
  public Optional<Path> chooseFileToSave(String title, Path suggestion, FileKind kind) {
    return next(title, suggestion.toString()).map(Path::of);
  }

  @Override
  public Optional<Path> chooseFolder(String title, Optional<Path> start) {
    return next(title, "").map(Path::of);
  }

  @Override
  public void adopt(Dialog<?> dialog) {
    new WindowDialogs(owner).adopt(dialog);
  }

  @Override
  public void showInSystem(Path path) {
    inform("Show in system", path.toString());
  }

  private Optional<String> next(String headline, String detail) {
    Optional<String> answer = Optional.ofNullable(answers.poll());
    inform(headline, detail);
    return answer;
  }
}
