package lydown.ui.tree;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.project.Change;
import lydown.project.FirstMovement;
import lydown.project.PartRenaming;
import lydown.project.Structure;
import lydown.text.FileProblem;
import lydown.ui.newwork.NewMovementDialog;
import lydown.ui.session.Session;
import lydown.ui.state.Services;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import lydown.work.settings.Instruments;
import lydown.work.settings.Titles;

/** What the Work menu does to the chosen row: each asks what it needs, then changes the files. */
final class Restructuring {
  private final Services services;
  private final Session session;
  private final ProjectModel model;
  private final ChangeLog log;

  private interface Plan {
    List<Change> changes(Structure structure) throws IOException;
  }

  Restructuring(Services services, Session session, ProjectModel model, ChangeLog log) {
    this.services = services;
    this.session = session;
    this.model = model;
    this.log = log;
  }

  void addMovement() {
    onChosen(
        (work, entry) -> {
          List<String> usual =
              movementFor(work, entry).map(Restructuring::ownParts).orElse(List.of()).stream()
                  .map(PartOutline::name)
                  .filter(name -> !name.isEmpty())
                  .toList();
          List<Change> changes = NewMovementDialog.ask(services.dialogs(), work, usual);
          add("Add Movement", work, structure -> changes);
        });
  }

  void addPart() {
    onChosen(
        (work, entry) -> {
          MovementOutline movement =
              movementFor(work, entry).orElse(new MovementOutline("", "", null, null, List.of()));
          String where = movement.name().isEmpty() ? "Add Part" : "Add Part to " + movement.name();
          services
              .dialogs()
              .askText(where, "Instrument or voice, such as oboe2:", "")
              .ifPresent(
                  name -> add("Add Part", work, structure -> structure.addPart(movement, name)));
        });
  }

  void rename() {
    onChosen(
        (work, entry) -> {
          MovementOutline movement = entry.movementIn(work).orElseThrow();
          Optional<PartOutline> part = entry.partIn(work);
          String label = part.isPresent() ? "New name, in every movement:" : "New title:";
          String present =
              part.map(PartOutline::name).orElse(entry.title().replaceFirst("^\\d+[a-z]?\\. ", ""));
          services
              .dialogs()
              .askText("Rename " + entry.title(), label, present)
              .filter(name -> !name.equals(present))
              .ifPresent(
                  name ->
                      apply(
                          "Rename " + entry.title(),
                          work,
                          structure ->
                              part.isPresent()
                                  ? renamePart(structure, PartRenaming.of(work, part.get(), name))
                                  : structure.renameMovement(movement, name)));
        });
  }

  /** Up for -1, down for 1. */
  void move(int step) {
    onChosen(
        (work, entry) -> {
          MovementOutline movement = entry.movementIn(work).orElseThrow();
          Optional<PartOutline> part = entry.partIn(work);
          List<PartOutline> parts = ownParts(movement);
          int index = part.map(parts::indexOf).orElseGet(() -> work.movements().indexOf(movement));
          int first = Math.min(index, index + step);
          if (first < 0 || first + 1 >= (part.isPresent() ? parts : work.movements()).size()) {
            return;
          }
          String name = "Move " + entry.title();
          if (part.isPresent()) {
            apply(
                name,
                work,
                structure -> structure.swapParts(movement, parts.get(first), parts.get(first + 1)));
          } else if (apply(
              name,
              work,
              structure ->
                  structure.swapMovements(
                      work.movements().get(first), work.movements().get(first + 1)))) {
            services
                .workspace()
                .whenLoaded(
                    now ->
                        now.movements().stream()
                            .skip(index + step)
                            .findFirst()
                            .ifPresent(moved -> model.chosen().set(new Place(moved.name(), null))));
          }
        });
  }

  void delete() {
    onChosen(
        (work, entry) -> {
          MovementOutline movement = entry.movementIn(work).orElseThrow();
          Optional<PartOutline> part = entry.partIn(work);
          String what =
              entry.title()
                  + (part.isPresent() && !movement.name().isEmpty()
                      ? " from " + movement.name()
                      : "");
          if (services
              .dialogs()
              .confirm(
                  "Delete " + what + "?",
                  "Edit > Undo brings it back. It is also kept in the hidden folder “.deleted”, beside the work's files.",
                  "Delete")) {
            apply(
                "Delete " + entry.title(),
                work,
                structure ->
                    part.isPresent()
                        ? structure.deletePart(movement, part.get())
                        : structure.deleteMovement(movement));
          }
        });
  }

  /** A name that says another instrument may be meant either way. */
  private List<Change> renamePart(Structure structure, PartRenaming renaming) throws IOException {
    String keep = "Keep " + Titles.ofPart(renaming.part().instrument());
    String other = Titles.ofPart(Instruments.of(renaming.name()).name());
    Optional<String> answer =
        renaming.namesAnotherInstrument()
            ? services
                .dialogs()
                .ask(
                    "Change the instrument as well?",
                    "The instrument gives the part its clef, its sound and its place in the score.",
                    keep,
                    "Change to " + other)
            : Optional.of(keep);
    if (answer.isPresent() && renaming.part().instrument().isEmpty()) {
      hintIfUnknown(renaming.name());
    }
    return answer.isEmpty() ? List.of() : structure.renamePart(renaming, answer.get().equals(keep));
  }

  private void hintIfUnknown(String part) {
    if (Instruments.of(part).name().isEmpty()) {
      services.status().say(TreeRow.instrumentHint(Titles.ofPart(part)));
    }
  }

  /** Plans are made on the text as it is now, so a work that is still being read is waited for. */
  private void onChosen(BiConsumer<Work, TreeRow> step) {
    model
        .chosenEntry()
        .ifPresent(
            entry ->
                services
                    .workspace()
                    .whenLoaded(
                        work -> {
                          if (entry.place().movement() == null
                              || entry.movementIn(work).isPresent()) {
                            step.accept(work, entry);
                          }
                        }));
  }

  private void add(String name, Work before, Plan plan) {
    Set<Place> known =
        before.movements().stream().flatMap(Restructuring::ownPlaces).collect(Collectors.toSet());
    if (apply(name, before, plan)) {
      services
          .workspace()
          .whenLoaded(
              work ->
                  work.movements().stream()
                      // A second movement gives the first a name, which does not make it new.
                      .skip(FirstMovement.isNeeded(before) ? work.movements().size() - 1 : 0)
                      .flatMap(
                          movement ->
                              ownParts(movement).stream()
                                  .filter(
                                      part ->
                                          !known.contains(new Place(movement.name(), part.name()))))
                      .findFirst()
                      .ifPresent(this::showNew));
    }
  }

  private void showNew(PartOutline part) {
    session.showNew(part.span().path(), part.span().start());
    if (part.instrument().isEmpty()) {
      hintIfUnknown(part.name());
    }
  }

  private boolean apply(String name, Work work, Plan plan) {
    // Another launch can open another work while a question is on screen.
    if (!services.workspace().root().getValue().equals(Optional.of(work.root()))) {
      return false;
    }
    try {
      List<Change> changes = plan.changes(Structure.of(work));
      log.apply(name, changes);
      return !changes.isEmpty();
    } catch (IOException problem) {
      refuse(name, problem);
      return false;
    }
  }

  private void refuse(String name, IOException problem) {
    services
        .dialogs()
        .error(
            "“" + name + "” could not be done",
            "The reason: " + FileProblem.describe(problem) + ".");
  }

  private static Optional<MovementOutline> movementFor(Work work, TreeRow entry) {
    return entry.movementIn(work).or(() -> work.movements().stream().findFirst());
  }

  private static Stream<Place> ownPlaces(MovementOutline movement) {
    return ownParts(movement).stream().map(part -> new Place(movement.name(), part.name()));
  }

  private static List<PartOutline> ownParts(MovementOutline movement) {
    return movement.parts().stream().filter(part -> part.borrowedFrom() == null).toList();
  }
}
