package lydown.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lydown.project.FileSections.Section;
import lydown.text.SourceFile;
import lydown.text.TextEdit;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;

/** A work that is one file, whose movements and parts are stretches of its text. */
record FileStructure(Work work, FileSections sections) implements Structure {
  private static final String UNNAMED_PART =
      "the music has no part's name yet; type a line such as '- part: soprano' above it first";

  @Override
  public List<Change> addMovement(String title, String key, String metre, List<String> parts)
      throws ProjectException {
    String name = Checks.newMovement(work, Checks.nextPrefix(work), title, "");
    StringBuilder block = new StringBuilder("- movement: " + name + "\n");
    block.append(Starters.movementTitle(name, title)).append(NewWork.signatures(key, metre));
    for (String part : NewWork.partNames(parts)) {
      block.append('\n').append(partBlock(part));
    }
    return edited(List.of(sections.insertion(file().text().length(), block.toString())));
  }

  @Override
  public List<Change> addPart(MovementOutline movement, String typed) throws ProjectException {
    if (movement.parts().stream().anyMatch(part -> part.name().isEmpty())) {
      throw new ProjectException(UNNAMED_PART);
    }
    String block = partBlock(Checks.newPart(List.of(movement), typed));
    return edited(List.of(sections.insertion(sections.endOf(movement.name()), block)));
  }

  @Override
  public List<Change> renameMovement(MovementOutline movement, String title)
      throws ProjectException {
    Section head = headOf(movement);
    String name = Checks.newMovement(work, Names.prefixOf(movement.name()), title, movement.name());
    int start = settingsStart(head);
    String settings =
        MovementTitles.retitled(file().text().substring(start, head.end()), name, title);
    List<Change> changes =
        edited(List.of(head.renamed(name), new TextEdit(start, head.end(), settings)));
    return TieNames.following(changes, work, Map.of(movement.name(), name), Map.of());
  }

  @Override
  public List<Change> renamePart(PartOutline part, String typed) throws ProjectException {
    if (part.name().isEmpty()) {
      throw new ProjectException(UNNAMED_PART);
    }
    String name = Checks.newPart(work.movements(), typed);
    Change renaming =
        new Change.Rewrite(
            file().path(), file().text(), PartMentions.renamed(file(), part.name(), name));
    return TieNames.following(List.of(renaming), work, Map.of(), Map.of(part.name(), name));
  }

  @Override
  public List<Change> swapMovements(MovementOutline first, MovementOutline second)
      throws ProjectException {
    List<TextEdit> edits = new ArrayList<>(FileSections.removal(sections.ofMovement(first.name())));
    edits.addAll(FileSections.removal(sections.ofMovement(second.name())));
    String gap = sections.endOf(second.name()) < file().text().length() ? "\n" : "";
    edits.add(
        0,
        TextEdit.insertion(
            headOf(first).start(),
            inPlaceOf(second, first) + "\n" + inPlaceOf(first, second) + gap));
    Map<String, String> names =
        Map.of(
            first.name(),
            nameInPlaceOf(first, second),
            second.name(),
            nameInPlaceOf(second, first));
    return TieNames.following(edited(edits), work, names, Map.of());
  }

  @Override
  public List<Change> swapParts(MovementOutline movement, PartOutline first, PartOutline second)
      throws ProjectException {
    if (movement.name().isEmpty()) {
      int end = sections.all().isEmpty() ? 0 : sections.all().get(0).start();
      return edited(StaffOrder.swap(file(), 0, end, movement, first, second));
    }
    Section head = headOf(movement);
    return edited(
        StaffOrder.swap(file(), settingsStart(head), head.end(), movement, first, second));
  }

  @Override
  public List<Change> deleteMovement(MovementOutline movement) throws ProjectException {
    Checks.named(movement);
    return deleted(movement.name(), sections.ofMovement(movement.name()));
  }

  @Override
  public List<Change> deletePart(MovementOutline movement, PartOutline part)
      throws ProjectException {
    if (part.name().isEmpty()) {
      throw new ProjectException("it is the file's only part");
    }
    return deleted(part.name(), sections.ofPart(movement.name(), part.name()));
  }

  /** The editor can undo it too, but only the copy outlives the window. */
  private List<Change> deleted(String name, List<Section> doomed) {
    return List.of(
        Wastebasket.of(work.root())
            .keep(work.name() + "-" + Names.of(name) + ".ld", sections.textOf(doomed)),
        sections.edited(FileSections.removal(doomed)));
  }

  /** A movement's text, with the number of the one whose place it takes. */
  private String inPlaceOf(MovementOutline movement, MovementOutline other)
      throws ProjectException {
    Section head = headOf(movement);
    String text = sections.textOf(sections.ofMovement(movement.name()));
    String name = nameInPlaceOf(movement, other);
    if (name.equals(movement.name())) {
      return text;
    }
    TextEdit renaming =
        new TextEdit(head.nameStart() - head.start(), head.nameEnd() - head.start(), name);
    return MovementTitles.renumbered(TextEdit.apply(text, List.of(renaming)), name);
  }

  private static String nameInPlaceOf(MovementOutline movement, MovementOutline other) {
    return Names.prefixOf(movement.name()).isEmpty() || Names.prefixOf(other.name()).isEmpty()
        ? movement.name()
        : Names.prefixed(Names.prefixOf(other.name()), movement.name());
  }

  private Section headOf(MovementOutline movement) throws ProjectException {
    Checks.named(movement);
    return sections.ofMovement(movement.name()).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new ProjectException(
                    "the line '- movement: " + movement.name() + "' was not found"));
  }

  private int settingsStart(Section head) {
    return Math.min(head.end(), file().lineEnd(file().lineOf(head.start())) + 1);
  }

  private List<Change> edited(List<TextEdit> edits) {
    return List.of(sections.edited(edits));
  }

  private SourceFile file() {
    return sections.file();
  }

  private static String partBlock(String name) {
    return "- part: " + name + "\n" + Starters.part(name);
  }
}
