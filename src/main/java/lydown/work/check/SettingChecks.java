package lydown.work.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.music.sign.Metre;
import lydown.syntax.DurationSyntax;
import lydown.text.Diagnostic;
import lydown.work.settings.Declaration;
import lydown.work.settings.MusicValues;
import lydown.work.settings.PlainValues;
import lydown.work.settings.Settings;

/** Settings that are valid by themselves, but do nothing where they stand. */
public final class SettingChecks {
  private SettingChecks() {}

  /** Such a pickup is none. */
  public static boolean fillsBar(Declaration pickup, Settings settings) {
    Metre metre = settings.get("time", MusicValues::metre).orElse(Metre.COMMON);
    // With no metre among the settings, the music may start with a longer one.
    boolean known = settings.find("time").isPresent() || pickup.value().matches("[01]");
    return known
        && metre.isMetered()
        && DurationSyntax.parse(pickup.value())
            .filter(value -> !value.length().isBefore(metre.barLength()))
            .isPresent();
  }

  /** A zero is what people write for no pickup, so it needs no warning. */
  public static Optional<Diagnostic> ofMovement(Settings settings) {
    return settings
        .find("pickup")
        .filter(line -> fillsBar(line, settings) && !line.value().equals("0"))
        .map(
            line ->
                Diagnostic.warning(
                    line.source().valueSpan(),
                    "a pickup is shorter than a bar, so this one is ignored; one quarter is written 4"));
  }

  /** For a part that has notes of its own. */
  public static List<Diagnostic> ofPart(Settings settings) {
    List<Diagnostic> warnings = new ArrayList<>();
    settings
        .find("source_streams")
        .filter(
            line ->
                line.scope().part() != null
                    && PlainValues.names(line.value()).equals(List.of("lyrics"))
                    && settings.find("lyrics_source").isEmpty())
        .ifPresent(
            line ->
                warnings.add(
                    Diagnostic.warning(
                        line.source().nameSpan(),
                        "a part with notes of its own takes nothing from its source; for another part's words, write '- lyrics_source:'")));
    settings
        .find("reduction")
        .filter(line -> line.inOwnMusic() || line.scope().part() == null)
        .ifPresent(
            line ->
                warnings.add(
                    Diagnostic.warning(
                        line.source().nameSpan(),
                        "a reduction belongs under a keyboard part that has no notes of its own")));
    return warnings;
  }
}
