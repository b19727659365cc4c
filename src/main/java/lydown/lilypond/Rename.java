package lydown.lilypond;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lydown.text.Resource;

/**
 * One line of {@code renames.txt}.
 *
 * @param since the first LilyPond with the new name
 */
record Rename(String since, Kind kind, String old, String now) {
  private static final int OLDEST_SUPPORTED_SERIES = 24;

  enum Kind {
    COMMAND,
    CONDITION,
    DURATION,
    MARKUP,
    PROCEDURE,
    SYMBOL,
    VALUE,
    MOMENT,
    GLYPH
  }

  static final List<Rename> ALL =
      Resource.text("lilypond/renames.txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" +", 4))
          .map(at -> new Rename(at[0], Kind.valueOf(at[1].toUpperCase(Locale.ROOT)), at[2], at[3]))
          .toList();

  /** Whether every LilyPond that we support knows the new name. */
  boolean isSettled() {
    return Integer.parseInt(since.split("\\.", -1)[1]) <= OLDEST_SUPPORTED_SERIES;
  }

  /** Scheme that gives one or the other, for the LilyPond that reads it. */
  String either(String newer, String older) {
    return "(if (ly:version? >= '(" + since.replace('.', ' ') + ")) " + newer + " " + older + ")";
  }

  /** The ways in which code calls either name. */
  Stream<String> spellings() {
    List<String> forms =
        switch (kind) {
          case COMMAND -> List.of("\\%s");
          case MARKUP -> List.of("\\%s", "#:%s", "make-%s-markup");
          case PROCEDURE -> List.of("%s");
          case CONDITION, DURATION, SYMBOL, VALUE, MOMENT, GLYPH -> List.of();
        };
    return forms.stream()
        .flatMap(form -> Stream.of(form.replace("%s", old), form.replace("%s", now)));
  }

  /** The pairs of variables that mean the same, as Scheme lists. */
  Stream<String> aliases() {
    return switch (kind) {
      case COMMAND, PROCEDURE -> now.contains(" ") ? Stream.empty() : Stream.of(pair("%s"));
      case MARKUP -> Stream.of(pair("%s-markup"), pair("make-%s-markup"));
      case CONDITION, DURATION, SYMBOL, VALUE, MOMENT, GLYPH -> Stream.empty();
    };
  }

  private String pair(String form) {
    return "'(" + form.formatted(old) + " " + form.formatted(now) + ")";
  }
}
