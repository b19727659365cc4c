package lydown.ui.state;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import lydown.text.Span;

/** The folders whose works may have their own code run by LilyPond. */
public final class Trust {
  static final String TRUST = "Trust This Folder";
  private static final int PLACES_SHOWN = 4;

  private final ObjectProperty<List<Path>> folders;
  private final Dialogs dialogs;

  public Trust(Preferences preferences, Dialogs dialogs) {
    this.folders = preferences.of(Preference.paths("trusted-folders"));
    this.dialogs = dialogs;
  }

  public ObjectProperty<List<Path>> folders() {
    return folders;
  }

  /** Only the very folder counts: trusting Downloads does not trust what is unpacked below it. */
  boolean covers(Path work) {
    return folders.get().contains(folderOf(work));
  }

  void ask(Path work, List<Span> code) {
    Path folder = folderOf(work);
    String places =
        code.stream()
            .map(span -> "    " + folder.relativize(span.path()) + ", line " + span.line())
            .distinct()
            .limit(PLACES_SHOWN)
            .collect(joining("\n"));
    String detail =
        "This work brings program code of its own, which LilyPond runs when it engraves:\n\n"
            + places
            + "\n\nSuch code can do anything that you can, such as read or delete your files."
            + " Trust the folder only if you know where it came from."
            + " You can edit and play the music either way.";
    if (dialogs.confirmRisk(
        "Do you trust the folder “" + folder.getFileName() + "”?", detail, TRUST)) {
      folders.set(Stream.concat(folders.get().stream(), Stream.of(folder)).toList());
    }
  }

  private static Path folderOf(Path work) {
    Path parent = work.getParent();
    return parent == null || Files.isDirectory(work) ? work : parent;
  }
}
