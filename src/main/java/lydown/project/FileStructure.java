package lydown.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lydown.project.FileSections.Section;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;

/** A work that is one file, whose movements and parts are stretches of its text. */
record FileStructure(Work work, FileSections sections) implements Structure {
  @Override
  public List<Change> addMovement(NewMovement plan) throws ProjectException {
    String name = Checks.newMovement(work, Checks.nextPrefix(work), plan.title(), "");
    Newcomers newcomers = new Newcomers(work);
    StringBuilder block =
        new StringBuilder("- movement: " + name + "\n" + newcomers.movement(name, plan));
    for (String part : NewWork.partNames(plan.parts())) {
      block.append("\n- part: ").append(part).append('\n').append(newcomers.part(part, plan));
    }
    if (!plan.makesFirstMovementOf(work)) {
      return edited(List.of(sections.insertion(file().text().length(), block.toString())));
    }
    FirstMovement first = FirstMovement.of(file(), plan);
    String firstName = FirstMovement.name(plan);
    String text =
        (first.ofWork().isBlank() ? "" : first.ofWork().stripTrailing() + "\n\n")
            + ("- movement: " + firstName + "\n" + first.ofMovement()).stripTrailing()
            + "\n\n"
            + block;
    return TieNames.following(
        List.of(new Change.Rewrite(file().path(), file().text(), text)),
        work,
        Map.of("", firstName),
        Map.of());
  }

  @Override
  public List<Change> addPart(MovementOutline movement, String typed) throws ProjectException {
    if (movement.parts().stream().anyMatch(part -> part.name().isEmpty())) {
      throw new ProjectException(Checks.UNNAMED_PART);
    }
    String name = Checks.newPart(List.of(movement), typed);
    FileEdits edits = new FileEdits(work);
    new StaffOrder(work, movement, homeOf(movement)).admit(name, edits);
    String block = "- part: " + name + "\n" + new Newcomers(work).part(name, movement);
    edits.add(file(), sections.insertion(sections.endOf(movement.name()), block));
    return edits.changes();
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
  public List<Change> renamePart(PartRenaming renaming, boolean keepInstrument)
      throws ProjectException {
    return TieNames.following(
        renaming.edits(keepInstrument, this::homeOf),
        work,
        Map.of(),
        Map.of(renaming.part().name(), renaming.name()));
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
  public List<Change> swapParts(MovementOutline movement, PartOutline first, PartOutline second) {
    return new StaffOrder(work, movement, homeOf(movement)).swap(first, second);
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

  private Span homeOf(MovementOutline movement) {
    return sections.ofPart(movement.name(), "").stream()
        .findFirst()
        .map(head -> file().span(settingsStart(head), head.end()))
        .orElseGet(
            () -> file().span(0, sections.all().isEmpty() ? 0 : sections.all().get(0).start()));
  }
}
