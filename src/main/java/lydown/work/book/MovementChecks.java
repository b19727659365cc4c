package lydown.work.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lydown.music.DrumKit;
import lydown.music.Instrument;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.text.Diagnostic;
import lydown.work.check.AgreementCheck;
import lydown.work.check.CrossingCheck;
import lydown.work.check.DrumCheck;
import lydown.work.check.RangeCheck;
import lydown.work.check.SettingChecks;
import lydown.work.load.MovementText;
import lydown.work.resolve.ResolvedPart;

/**
 * The errors and warnings of one movement.
 *
 * @param general those that concern every part
 */
public record MovementChecks(List<Diagnostic> general, Map<String, List<Diagnostic>> byPart) {
  static MovementChecks of(MovementText text, MovementMusic music) {
    Casting casting = music.casting();
    List<Diagnostic> general = new ArrayList<>(music.global().diagnostics());
    Map<String, List<Diagnostic>> byPart = new LinkedHashMap<>();
    Function<String, List<Diagnostic>> about =
        part -> byPart.computeIfAbsent(part, name -> new ArrayList<>());
    text.sections()
        .forEach(
            section ->
                (section.part() == null ? general : about.apply(section.part()))
                    .addAll(section.diagnostics()));
    general.addAll(notesInGlobalMusic(music.global()));
    Map<String, ResolvedPart> sound = new LinkedHashMap<>();
    SettingChecks.ofMovement(casting.settings()).ifPresent(general::add);
    for (String part : casting.writtenParts()) {
      List<Diagnostic> found = about.apply(part);
      if (text.hasNotes(part)) {
        found.addAll(SettingChecks.ofPart(casting.settings(part)));
      }
      ResolvedPart resolved = music.own(part);
      // A line that was cut short upsets all that follows it, so it is the only thing reported.
      if (!Diagnostic.anyError(found) && !Diagnostic.anyError(general)) {
        found.addAll(resolved.diagnostics());
        Instrument instrument = casting.instrument(part);
        DrumKit kit = instrument.kit();
        found.addAll(
            kit == null
                ? RangeCheck.of(resolved, instrument)
                : DrumCheck.of(resolved, new DrumStaff(kit, resolved, casting.entry(part)).kit()));
        if (!Diagnostic.anyError(found)) {
          sound.put(part, resolved);
        }
      }
    }
    Map<String, Diagnostic> disagreements = AgreementCheck.of(sound, music.global());
    disagreements.forEach((part, warning) -> about.apply(part).add(warning));
    if (disagreements.isEmpty()) {
      CrossingCheck.of(List.copyOf(sound.values()), music.global()).ifPresent(general::add);
    }
    circles(casting).findFirst().ifPresent(general::add);
    return new MovementChecks(general, byPart);
  }

  public Stream<Diagnostic> about(Predicate<String> parts) {
    return Stream.concat(
        general.stream(),
        byPart.entrySet().stream()
            .filter(part -> parts.test(part.getKey()))
            .flatMap(part -> part.getValue().stream()));
  }

  private static List<Diagnostic> notesInGlobalMusic(ResolvedPart global) {
    return global.staves().stream()
        .flatMap(Staff::playedVoices)
        .flatMap(Voice::notes)
        .limit(1)
        .map(
            note ->
                Diagnostic.warning(
                    note.span(),
                    "these notes belong to no part, so they only pass the time; put them after '- part:' or in a part's file"))
        .toList();
  }

  private static Stream<Diagnostic> circles(Casting casting) {
    return casting.namedParts().stream()
        .filter(part -> casting.sources(part).contains(part))
        .flatMap(
            part ->
                casting.sourceOf(part).stream()
                    .map(
                        source ->
                            Diagnostic.warning(
                                source.declaration().source().valueSpan(),
                                "these sources form a circle: "
                                    + part
                                    + " → "
                                    + String.join(" → ", casting.sources(part)))));
  }
}
