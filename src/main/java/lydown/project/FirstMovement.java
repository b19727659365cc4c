package lydown.project;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.text.SourceFile;
import lydown.work.Work;
import lydown.work.book.MovementOutline;

/**
 * A one-movement work's settings and music, parted into what stays the work's and what becomes its
 * first movement's. No line is changed or lost.
 */
public record FirstMovement(String ofWork, String ofMovement) {
  private static final Pattern SETTING = Pattern.compile("[-–]\\h*([\\w -]*?)\\h*:.*");
  private static final Pattern STREAM = Pattern.compile("\\h*=\\h*(\\w*).*");
  private static final Set<String> OWN_SETTINGS =
      Set.of(
          "key",
          "time",
          "pickup",
          "tempo",
          "midi_tempo",
          "clef",
          "start_measure_number",
          "end_barline",
          "movement_title",
          "movement_source",
          "mode",
          "system_count");

  /** These act from their place on, once the music has begun. */
  private static final Set<String> AMONG_MUSIC =
      Set.of("accidentals", "beams", "macros", "instrument_key");

  /** Whether the work's music is in no movement, and must become one before a second is added. */
  public static boolean isNeeded(Work work) {
    MovementOutline only = work.movements().get(0);
    return work.movements().size() == 1 && only.name().isEmpty() && !only.parts().isEmpty();
  }

  /** A title to offer for it. */
  public static String usualTitle(Work work) {
    String own = work.movements().get(0).title();
    return (own.isBlank() ? work.credits().title() : own).replace('\n', ' ');
  }

  static String name(NewMovement plan) {
    return Names.prefixed(Names.prefix(1), Names.of(plan.firstTitle().orElseThrow()));
  }

  static FirstMovement of(SourceFile file, NewMovement plan) {
    int parts =
        FileSections.of(file).all().stream()
            .findFirst()
            .map(FileSections.Section::start)
            .orElse(file.text().length());
    StringBuilder work = new StringBuilder();
    StringBuilder movement = new StringBuilder();
    StringBuilder comments = new StringBuilder();
    StringBuilder side = work;
    String stream = "music";
    boolean begun = false;
    for (String line : file.text().substring(0, parts).lines().toList()) {
      Matcher setting = SETTING.matcher(line);
      Matcher switching = STREAM.matcher(line);
      boolean page = stream.matches("intro|outro");
      if (stream.equals("music") && (line.isBlank() || line.strip().startsWith("//"))) {
        // A comment goes with the line after it, unless it heads the file.
        (work.isEmpty() && movement.isEmpty() ? work : comments).append(line).append('\n');
        continue;
      } else if (switching.matches()) {
        stream = switching.group(1).toLowerCase(Locale.ROOT);
        work.append(page && !stream.matches("intro|outro") ? "=music\n" : "");
        side = stream.matches("intro|outro") ? work : movement;
      } else if (setting.matches() && (stream.equals("music") || !setting.group(1).contains(" "))) {
        String name = setting.group(1).toLowerCase(Locale.ROOT).replaceAll("[- ]", "_");
        side =
            OWN_SETTINGS.contains(name) || (begun && AMONG_MUSIC.contains(name)) ? movement : work;
      } else if (!line.matches("\\h+[-–].*")) {
        side = page ? work : movement;
        begun |= stream.equals("music");
      }
      side.append(comments).append(line).append('\n');
      comments.setLength(0);
    }
    String own = movement.append(comments).append(file.text().substring(parts)).toString();
    return new FirstMovement(
        work.toString(), MovementTitles.entitled(own, name(plan), plan.firstTitle().orElseThrow()));
  }
}
