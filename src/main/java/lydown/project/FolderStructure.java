package lydown.project;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import lydown.work.settings.Declaration;

/** A work whose movements are folders and whose parts are files. */
record FolderStructure(Work work) implements Structure {
  private static final Set<String> NAMING_FILES =
      Set.of("include", "document/include", "lyrics_markup_file");

  @Override
  public List<Change> addMovement(NewMovement plan) throws ProjectException {
    String name = Checks.newMovement(work, Checks.nextPrefix(work), plan.title(), "");
    Path folder = work.root().resolve(name);
    Newcomers newcomers = new Newcomers(work);
    List<Change> changes =
        new ArrayList<>(plan.makesFirstMovementOf(work) ? firstMovement(plan) : List.of());
    for (String part : NewWork.partNames(plan.parts())) {
      changes.add(new Change.Create(folder.resolve(part + ".ld"), newcomers.part(part, plan)));
    }
    changes.add(new Change.Create(folder.resolve("movement.ld"), newcomers.movement(name, plan)));
    return changes;
  }

  @Override
  public List<Change> addPart(MovementOutline movement, String typed) throws ProjectException {
    String name = Checks.newPart(List.of(movement), typed);
    FileEdits edits = new FileEdits(work);
    new StaffOrder(work, movement, homeOf(movement)).admit(name, edits);
    edits.add(
        new SourceFile(folderOf(movement).resolve(name + ".ld"), ""),
        TextEdit.insertion(0, new Newcomers(work).part(name, movement)));
    return edits.changes();
  }

  @Override
  public List<Change> renameMovement(MovementOutline movement, String title)
      throws ProjectException {
    Checks.named(movement);
    String name = Checks.newMovement(work, Names.prefixOf(movement.name()), title, movement.name());
    List<Change> changes =
        renamed(movement, name, settings -> MovementTitles.retitled(settings, name, title));
    return TieNames.following(changes, work, Map.of(movement.name(), name), Map.of());
  }

  @Override
  public List<Change> renamePart(PartRenaming renaming, boolean keepInstrument)
      throws ProjectException {
    PartOutline part = renaming.part();
    String name = renaming.name();
    List<Change> changes = new ArrayList<>(renaming.edits(keepInstrument, this::homeOf));
    for (SourceFile file : work.files()) {
      if (stem(file.path()).equalsIgnoreCase(part.name())) {
        changes.add(new Change.Move(file.path(), file.path().resolveSibling(name + ".ld")));
      }
    }
    return TieNames.following(changes, work, Map.of(), Map.of(part.name(), name));
  }

  @Override
  public List<Change> swapMovements(MovementOutline first, MovementOutline second)
      throws ProjectException {
    Checks.named(first);
    List<MovementOutline> before =
        work.movements().stream().filter(movement -> !movement.name().isEmpty()).toList();
    List<MovementOutline> after = new ArrayList<>(before);
    Collections.swap(after, before.indexOf(first), before.indexOf(second));
    // The folders' names are the order, so they trade numbers, or get some if they lack their own.
    List<String> prefixes =
        before.stream().map(movement -> Names.prefixOf(movement.name())).toList();
    boolean numbered =
        !prefixes.contains("") && prefixes.stream().distinct().count() == prefixes.size();
    List<Change> changes = new ArrayList<>();
    List<Change> arrivals = new ArrayList<>();
    Map<String, String> names = new HashMap<>();
    for (int i = 0; i < after.size(); i++) {
      MovementOutline movement = after.get(i);
      String name =
          Names.prefixed(numbered ? prefixes.get(i) : Names.prefix(i + 1), movement.name());
      if (!name.equals(movement.name())) {
        names.put(movement.name(), name);
        // Two arias trade their very names, so each steps aside first.
        Path aside = work.root().resolve(name + "-moving");
        settingsEdit(movement, settings -> MovementTitles.renumbered(settings, name))
            .ifPresent(changes::add);
        changes.add(new Change.Move(folderOf(movement), aside));
        arrivals.add(new Change.Move(aside, work.root().resolve(name)));
      }
    }
    changes.addAll(arrivals);
    return TieNames.following(changes, work, names, Map.of());
  }

  @Override
  public List<Change> swapParts(MovementOutline movement, PartOutline first, PartOutline second) {
    return new StaffOrder(work, movement, homeOf(movement)).swap(first, second);
  }

  @Override
  public List<Change> deleteMovement(MovementOutline movement) throws ProjectException {
    Checks.named(movement);
    return List.of(Wastebasket.of(work.root()).take(folderOf(movement)));
  }

  @Override
  public List<Change> deletePart(MovementOutline movement, PartOutline part)
      throws ProjectException {
    Path file = part.span().path();
    if (!stem(file).equalsIgnoreCase(part.name())) {
      throw new ProjectException(
          "the part is written inside " + file.getFileName() + "; delete its lines there");
    }
    return List.of(Wastebasket.of(work.root()).take(file));
  }

  private List<Change> renamed(MovementOutline movement, String name, UnaryOperator<String> edit) {
    List<Change> changes = new ArrayList<>(settingsEdit(movement, edit).stream().toList());
    if (!name.equals(movement.name())) {
      changes.add(new Change.Move(folderOf(movement), work.root().resolve(name)));
    }
    return changes;
  }

  /** Moves the parts into a folder, and what is the music's own from {@code work.ld} with them. */
  private List<Change> firstMovement(NewMovement plan) throws ProjectException {
    Path folder = work.root().resolve(FirstMovement.name(plan));
    List<Change> changes = new ArrayList<>();
    StringBuilder settings = new StringBuilder();
    for (SourceFile file : work.files()) {
      if (stem(file.path()).matches("(?i)work|movement")) {
        FirstMovement first = FirstMovement.of(file, plan);
        settings.append(first.ofMovement());
        changes.add(new Change.Rewrite(file.path(), file.text(), first.ofWork()));
      } else {
        changes.addAll(includesFromBelow(file));
        changes.add(new Change.Move(file.path(), folder.resolve(file.path().getFileName())));
      }
    }
    String text =
        settings.isEmpty()
            ? Starters.movementTitle(FirstMovement.name(plan), plan.firstTitle().orElseThrow())
            : settings.toString();
    changes.add(new Change.Create(folder.resolve("movement.ld"), text));
    return TieNames.following(changes, work, Map.of("", FirstMovement.name(plan)), Map.of());
  }

  /** Such a file is found from the one that names it. */
  private List<Change> includesFromBelow(SourceFile file) {
    FileEdits edits = new FileEdits(work);
    for (Declaration line : work.declarations()) {
      Span value = line.source().valueSpan();
      if (NAMING_FILES.contains(line.key())
          && value.file().equals(file)
          && !line.value().matches("([/\\\\~]|\\w:).*|")) {
        edits.add(file, TextEdit.insertion(value.start(), "../"));
      }
    }
    return edits.changes();
  }

  private Optional<Change> settingsEdit(MovementOutline movement, UnaryOperator<String> edit) {
    Span home = homeOf(movement);
    String after = edit.apply(home.text());
    FileEdits edits = new FileEdits(work);
    edits.add(home.file(), new TextEdit(home.start(), home.end(), after));
    return after.equals(home.text()) ? Optional.empty() : edits.changes().stream().findFirst();
  }

  /** All of the movement's settings file, which need not exist yet. */
  private Span homeOf(MovementOutline movement) {
    Path folder = folderOf(movement);
    String wanted = folder.equals(work.root()) ? "work" : "movement";
    SourceFile file =
        work.files().stream()
            .filter(
                each ->
                    folder.equals(each.path().getParent())
                        && stem(each.path()).equalsIgnoreCase(wanted))
            .findFirst()
            .orElseGet(() -> new SourceFile(folder.resolve(wanted + ".ld"), ""));
    return file.span(0, file.text().length());
  }

  private Path folderOf(MovementOutline movement) {
    return Objects.requireNonNullElse(movement.folder(), work.root());
  }

  private static String stem(Path file) {
    return Normalizer.normalize(
        file.getFileName().toString().replaceFirst("\\.[^.]*$", ""), Normalizer.Form.NFC);
  }
}
