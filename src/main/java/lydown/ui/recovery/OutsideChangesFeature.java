package lydown.ui.recovery;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lydown.text.DecodedText;
import lydown.ui.document.Document;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import lydown.ui.state.Slots;

/** Follows what other programs do to the open work's files. */
public final class OutsideChangesFeature implements Feature {
  private static final Duration PERIOD = Duration.ofMillis(700);
  private static final String KEEP = "Keep My Text";
  private static final String RELOAD = "Reload";

  private final Services services;
  private Survey last = new Survey(Map.of());
  private boolean busy;

  /** A tab's file as the tab knew it when the survey began, and as it was found. */
  private record Reading(Document document, DecodedText known, DecodedText found) {}

  private record Findings(Survey survey, List<Reading> readings) {}

  public OutsideChangesFeature(Services services) {
    this.services = services;
  }

  @Override
  public void install(Slots slots) {
    services
        .background()
        .every(
            PERIOD,
            () ->
                services
                    .workspace()
                    .root()
                    .getValue()
                    .filter(root -> !busy)
                    .ifPresent(this::survey));
  }

  private void survey(Path root) {
    busy = true;
    Survey before = last;
    List<Reading> tabs =
        services.documents().all().stream()
            .map(document -> new Reading(document, document.stored(), document.stored()))
            .toList();
    services
        .background()
        .run(
            () -> look(root, before, tabs),
            findings -> {
              try {
                follow(before, findings);
              } finally {
                busy = false;
              }
            });
  }

  private static Findings look(Path root, Survey before, List<Reading> tabs) {
    Survey now = Survey.of(root, tabs.stream().map(tab -> tab.document.path()).toList());
    List<Reading> readings = new ArrayList<>();
    for (Reading tab : tabs) {
      Path file = tab.document.path();
      if (!now.stampOf(file).equals(before.stampOf(file))) {
        read(file).ifPresent(found -> readings.add(new Reading(tab.document, tab.known, found)));
      }
    }
    return new Findings(now, readings);
  }

  private static Optional<DecodedText> read(Path file) {
    try {
      return Optional.of(DecodedText.read(file));
    } catch (IOException unreadable) {
      // The tab keeps its text, and loading the work reports the file.
      return Optional.empty();
    }
  }

  private void follow(Survey before, Findings findings) {
    last = findings.survey;
    if (!last.equals(before)) {
      services.workspace().reload();
    }
    for (Document document : services.documents().all()) {
      if (before.stampOf(document.path()).isPresent() && last.stampOf(document.path()).isEmpty()) {
        services
            .status()
            .warn(document.nameInWork() + " was removed by another program. Save brings it back.");
      }
    }
    findings.readings.forEach(this::follow);
  }

  private void follow(Reading reading) {
    Document document = reading.document;
    boolean savedMeanwhile = !document.stored().equals(reading.known);
    if (savedMeanwhile || !services.documents().all().contains(document)) {
      return;
    }
    String found = reading.found.text();
    if (found.equals(reading.known.text()) || found.equals(document.text().getValue())) {
      document.fileChangedTo(reading.found);
      return;
    }
    Optional<String> answer = document.dirty().get() ? ask(document) : Optional.of(RELOAD);
    // With no answer the tab stays behind the file, so saving asks again.
    if (answer.isPresent()) {
      document.fileChangedTo(reading.found);
    }
    if (answer.equals(Optional.of(RELOAD))) {
      document.replaceText(found);
      services
          .status()
          .say("Reloaded " + document.nameInWork() + ", which another program changed");
    }
  }

  private Optional<String> ask(Document document) {
    return services
        .dialogs()
        .ask(
            document.nameInWork() + " was changed by another program",
            "You have unsaved text in it. If you keep yours, saving replaces the other program's changes. If you reload, Undo brings your text back.",
            KEEP,
            RELOAD);
  }
}
