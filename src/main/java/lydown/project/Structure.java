package lydown.project;

import java.nio.file.Files;
import java.util.List;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;

/** Plans changes to a work's movements and parts. It touches no file: the caller applies them. */
public sealed interface Structure permits FolderStructure, FileStructure {
  static Structure of(Work work) throws ProjectException {
    if (Files.isDirectory(work.root())) {
      return new FolderStructure(work);
    } else if (work.files().isEmpty()) {
      throw new ProjectException(work.root() + " cannot be read");
    }
    return new FileStructure(work, FileSections.of(work.files().get(0)));
  }

  /** Adds it at the end. Music that is in no movement yet becomes the first. */
  List<Change> addMovement(NewMovement plan) throws ProjectException;

  List<Change> addPart(MovementOutline movement, String name) throws ProjectException;

  List<Change> renameMovement(MovementOutline movement, String title) throws ProjectException;

  /** Renames it in every movement, and in the settings and cues that name it. */
  List<Change> renamePart(PartRenaming renaming, boolean keepInstrument) throws ProjectException;

  /** Exchanges two neighbours; {@code first} is the earlier one. */
  List<Change> swapMovements(MovementOutline first, MovementOutline second) throws ProjectException;

  /**
   * Exchanges two neighbours in the score, with what they share a staff or bracket with; {@code
   * first} is the upper one.
   */
  List<Change> swapParts(MovementOutline movement, PartOutline first, PartOutline second)
      throws ProjectException;

  List<Change> deleteMovement(MovementOutline movement) throws ProjectException;

  List<Change> deletePart(MovementOutline movement, PartOutline part) throws ProjectException;
}
