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
import java.util.function.UnaryOperator;
import lydown.text.SourceFile;
import lydown.text.TextEdit;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;

/** A work whose movements are folders and whose parts are files. */
record FolderStructure(Work work) implements Structure {
  @Override
  public List<Change> addMovement(String title, String key, String metre, List<String> parts)
      throws ProjectException {
    Path folder = work.root().resolve(Checks.newMovement(work, Checks.nextPrefix(work), title, ""));
    return List.copyOf(NewWork.movement(folder, title, NewWork.signatures(key, metre), parts));
  }

  @Override
  public List<Change> addPart(MovementOutline movement, String typed) throws ProjectException {
    String name = Checks.newPart(List.of(movement), typed);
    return List.of(
        new Change.Create(folderOf(movement).resolve(name + ".ld"), Starters.part(name)));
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
  public List<Change> renamePart(PartOutline part, String typed) throws ProjectException {
    String name = Checks.newPart(work.movements(), typed);
    List<Change> changes = new ArrayList<>();
    for (SourceFile file : work.files()) {
      String text = PartMentions.renamed(file, part.name(), name);
      if (!text.equals(file.text())) {
        changes.add(new Change.Rewrite(file.path(), file.text(), text));
      }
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
    return settingsEdit(
            movement,
            text ->
                TextEdit.apply(
                    text,
                    StaffOrder.swap(
                        new SourceFile(work.root(), text),
                        0,
                        text.length(),
                        movement,
                        first,
                        second)))
        .stream()
        .toList();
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

  private Optional<Change> settingsEdit(MovementOutline movement, UnaryOperator<String> edit) {
    Path folder = folderOf(movement);
    String wanted = folder.equals(work.root()) ? "work" : "movement";
    Optional<SourceFile> settings =
        work.files().stream()
            .filter(
                file ->
                    folder.equals(file.path().getParent())
                        && stem(file.path()).equalsIgnoreCase(wanted))
            .findFirst();
    String before = settings.map(SourceFile::text).orElse("");
    String after = edit.apply(before);
    if (after.equals(before)) {
      return Optional.empty();
    }
    return Optional.of(
        settings.isPresent()
            ? new Change.Rewrite(settings.get().path(), before, after)
            : new Change.Create(folder.resolve(wanted + ".ld"), after));
  }

  private Path folderOf(MovementOutline movement) {
    return Objects.requireNonNullElse(movement.folder(), work.root());
  }

  private static String stem(Path file) {
    return Normalizer.normalize(
        file.getFileName().toString().replaceFirst("\\.[^.]*$", ""), Normalizer.Form.NFC);
  }
}
