package lydown.editing;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.editing.Completion.Suggestion;
import lydown.music.Note;
import lydown.music.sign.Key;
import lydown.syntax.Commands;
import lydown.text.SourceFile;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.settings.Instruments;
import lydown.work.settings.KnownSetting;
import lydown.work.settings.Scope;
import lydown.work.settings.SettingsTable;

/** The names that make sense in one line of a file. */
record Vocabulary(SourceFile file, int line, Optional<Work> work) {
  private static final Pattern GROUP = Pattern.compile("\\h*-\\h*([^:]+?)\\h*:\\h*(//.*)?");

  Stream<Suggestion> commands() {
    return Commands.all().stream()
        .filter(command -> !command.help().isEmpty())
        .map(
            command -> {
              boolean takesMore = !command.arguments().isEmpty();
              String example = takesMore ? " – \\" + command.name() + command.arguments() : "";
              return new Suggestion(
                  command.name(),
                  command.name() + (takesMore ? ":" : ""),
                  command.help() + example,
                  takesMore);
            });
  }

  /** For the argument that has so many others before it. */
  Stream<Suggestion> arguments(String command, int earlier) {
    return switch (command + earlier) {
      case "quote0", "cue0", "quoteWithClef1" -> parts();
      case "quoteWithClef0" -> valuesOf("clef");
      case "insertTimeSignature0" -> valuesOf("time");
      case "head0", "heads0" ->
          Stream.of(Note.Shape.values()).map(shape -> Suggestion.of(shape.word(), "A note head"));
      case "trem0", "tremto0" ->
          Stream.of("8", "16", "32")
              .map(value -> Suggestion.of(value, "The value that is repeated"));
      case "instrumentKey0" ->
          valuesOf("instrument_key").filter(value -> !value.name().contains(" "));
      case "key1" ->
          Stream.of(Key.Mode.values()).map(mode -> Suggestion.of(mode.word(), "The key's mode"));
      case "ottava0" ->
          Stream.of(
              Suggestion.of("1", "8va"),
              Suggestion.of("-1", "8vb"),
              Suggestion.of("2", "15ma"),
              Suggestion.of("0", "Ends the octave line"));
      case "staff0" ->
          Stream.of("1", "2", "3").map(staff -> Suggestion.of(staff, "A staff, from the top"));
      case "after0" ->
          Stream.of("4", "2", "2.", "8")
              .map(value -> Suggestion.of(value, "The time from the note's start"));
      case "line0" ->
          Stream.of("rit.", "accel.", "rall.")
              .map(words -> new Suggestion(words, '"' + words + '"', "Words with dashes", false));
      case "partial0" -> valuesOf("pickup");
      case "mode0" ->
          Stream.of(
              Suggestion.of("score", "What follows is only in scores"),
              Suggestion.of("part", "What follows is only in extracted parts"),
              Suggestion.of("none", "What follows is in both"));
      case "key0", "time0", "clef0", "pickup0", "tempo0" ->
          valuesOf(command).filter(value -> !value.name().contains(" "));
      default -> Stream.empty();
    };
  }

  Stream<Suggestion> settingNames() {
    String group = groupOf(file, line);
    return switch (group) {
      case "macros", "set" -> Stream.empty();
      case "order" -> parts();
      case "colla_parte" -> parts().map(part -> heading(part.name(), ": ", part.help()));
      case "editions" ->
          work.stream()
              .flatMap(it -> it.editions().stream())
              .map(name -> heading(name, ":", "An edition of this work"));
      case "parts" ->
          Stream.concat(parts().map(part -> heading(part.name(), ":", part.help())), namesIn(""));
      case "work", "layout", "document" -> namesIn(group);
      default -> namesIn("");
    };
  }

  Stream<Suggestion> values(String setting) {
    String group = groupOf(file, line);
    if (group.equals("colla_parte") || (setting.equals("part") && group.isEmpty())) {
      // What has been typed so far already counts as a part of the work.
      Stream<Suggestion> others =
          parts().filter(it -> !file.line(line).strip().endsWith(it.name()));
      return Stream.concat(others, instruments());
    }
    if (SettingsTable.named(group + "/" + setting).isPresent()) {
      return valuesOf(group + "/" + setting);
    }
    return switch (setting) {
      case "instrument" -> instruments();
      case "source", "music_source", "include_parts", "order" -> parts();
      default -> Stream.concat(valuesOf(setting), valuesOf("layout/" + setting));
    };
  }

  /** Whether the text will do as it is, though it may be the start of a suggestion too. */
  boolean isValue(String setting, String text) {
    if (setting.equals("part") || setting.equals("instrument")) {
      return !Instruments.of(text).name().isEmpty();
    }
    return !text.isEmpty()
        && Stream.of(setting, "layout/" + setting)
            .flatMap(key -> SettingsTable.named(key).stream())
            .filter(
                known ->
                    known.type() != KnownSetting.Type.TEXT
                        && known.type() != KnownSetting.Type.LIST)
            .anyMatch(known -> known.accept(text).isPresent());
  }

  Stream<Suggestion> macros() {
    return work.stream()
        .flatMap(
            it -> {
              Place place = it.placeOf(file.path(), file.lineStart(line));
              Scope scope = Scope.WORK.inMovement(place.movement()).inPart(place.part());
              return it.settings(scope).group("macros").entrySet().stream();
            })
        .map(it -> new Suggestion(it.getKey(), it.getKey() + "}", it.getValue().value(), false));
  }

  /** The name of the setting that a line is indented under; empty at the top level. */
  static String groupOf(SourceFile file, int line) {
    int depth = depthOf(file.line(line));
    for (int above = line - 1; above >= 1 && depth > 0; above--) {
      String text = file.line(above);
      if (text.stripLeading().startsWith("-") && depthOf(text) < depth) {
        Matcher group = GROUP.matcher(text);
        return group.matches() ? group.group(1) : "";
      }
    }
    return "";
  }

  private static int depthOf(String text) {
    return Indentation.of(text).replace("\t", Indentation.STEP).length() / 2;
  }

  private static Stream<Suggestion> namesIn(String group) {
    String prefix = group.isEmpty() ? "" : group + "/";
    return SettingsTable.namesIn(group).stream()
        .flatMap(
            name ->
                SettingsTable.named(prefix + name).stream()
                    .map(known -> heading(name, isGroup(known) ? ":" : ": ", known.help())));
  }

  private static boolean isGroup(KnownSetting setting) {
    return setting.type() == KnownSetting.Type.GROUP || setting.type() == KnownSetting.Type.NAMES;
  }

  private static Suggestion heading(String name, String colon, String help) {
    return new Suggestion(name, name + colon, help, colon.endsWith(" "));
  }

  private static Stream<Suggestion> valuesOf(String key) {
    return SettingsTable.named(key).stream()
        .flatMap(
            known ->
                known.values().stream()
                    .map(
                        value ->
                            Suggestion.of(
                                value,
                                known.help()
                                    + (value.equals(known.defaultValue()) ? " (default)" : ""))));
  }

  private Stream<Suggestion> parts() {
    return work.stream()
        .flatMap(it -> it.movements().stream())
        .flatMap(movement -> movement.parts().stream())
        .filter(part -> !part.name().isEmpty())
        .map(part -> Suggestion.of(part.name(), "The part " + part.title()));
  }

  private static Stream<Suggestion> instruments() {
    return Instruments.all().stream()
        .map(
            it -> Suggestion.of(it.name(), "An instrument with the " + it.clef().name() + " clef"));
  }
}
