package lydown.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Dialog;

/** Questions and messages that need an answer. View models ask here, so tests can answer. */
public interface Dialogs {
  /** Files of one kind in a file chooser; patterns are like "*.ld". */
  record FileKind(String name, List<String> patterns) {
    public static FileKind of(String name, String... patterns) {
      return new FileKind(name, List.of(patterns));
    }

    /** Files that end so, in small or capital letters. */
    public static FileKind ofEndings(String name, List<String> endings) {
      return new FileKind(
          name,
          endings.stream()
              .flatMap(ending -> Stream.of("*" + ending, "*" + ending.toUpperCase(Locale.ROOT)))
              .toList());
    }
  }

  /** Offers the choices, the first as the default, and Cancel, which gives nothing. */
  Optional<String> ask(String question, String detail, String... choices);

  default boolean confirm(String question, String detail, String verb) {
    return ask(question, detail, verb).isPresent();
  }

  /** Like {@link #confirm}, but a stray Enter declines. */
  boolean confirmRisk(String question, String detail, String verb);

  Optional<String> askText(String title, String label, String initial);

  void inform(String headline, String detail);

  void error(String headline, String detail);

  Optional<Path> chooseFile(String title, FileKind kind);

  /** The chooser itself asks before a file is replaced. */
  Optional<Path> chooseFileToSave(String title, Path suggestion, FileKind kind);

  Optional<Path> chooseFolder(String title, Optional<Path> start);

  /** Gives a panel's own dialog the main window as its owner, and the shared styles. */
  void adopt(Dialog<?> dialog);

  /** Opens a file or folder with the system's own program. */
  void showInSystem(Path path);
}
