package lydown.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lydown.music.Instrument;
import lydown.work.settings.Instruments;

/** Writes works of a real one's size and texture, the same ones every time. */
public final class GeneratedWork {
  private static final List<String> TUTTI =
      List.of(
          "flute1",
          "flute2",
          "oboe1",
          "oboe2",
          "violino1",
          "violino2",
          "viola",
          "soprano",
          "alto",
          "tenore",
          "basso",
          "continuo");
  private static final List<String> CHOIR =
      List.of("violino1", "violino2", "viola", "soprano", "alto", "tenore", "basso", "continuo");
  private static final List<String> BEATS =
      List.of("4%s", "4%s", "8%s%s", "8(%s%s)", "8%s6[%s%s]", "{8._6_}%s%s");
  private static final List<String> SYLLABLES =
      List.of("Ky-ri-e", "e-lei-son,", "Chris-te", "a-men.");

  private static final int CHORUS_BARS = 130;
  private static final String KEY_AND_METRE = "- key: D\n- time: 4/4\n";

  private final Random random = new Random(1731);

  private GeneratedWork() {}

  /** An opening chorus of about 30 pages, and 49 shorter movements. */
  public static Path passion(Path folder) throws IOException {
    return passions(folder, 1);
  }

  public static Path passions(Path folder, int times) throws IOException {
    GeneratedWork work = new GeneratedWork();
    for (int number = 0; number < 50 * times; number++) {
      boolean chorus = number % 50 == 0;
      String name =
          String.format(times == 1 ? "%02d-%s" : "%03d-%s", number + 1, chorus ? "choro" : "aria");
      work.movement(folder.resolve(name), chorus ? TUTTI : CHOIR, chorus ? CHORUS_BARS : 14);
    }
    return withCredits(folder);
  }

  /** The passion's opening chorus alone. */
  public static Path chorus(Path folder) throws IOException {
    new GeneratedWork().movement(folder.resolve("01-choro"), TUTTI, CHORUS_BARS);
    return withCredits(folder);
  }

  /** Such a chorus with all its parts in one file. */
  public static Path chorusInOneFile(Path file) throws IOException {
    GeneratedWork work = new GeneratedWork();
    StringBuilder text = new StringBuilder(KEY_AND_METRE);
    TUTTI.forEach(part -> text.append("- part: " + part + "\n" + work.part(part, CHORUS_BARS)));
    return Files.writeString(file, text);
  }

  /** Four movements for eight parts. */
  public static Path cantata(Path folder) throws IOException {
    GeneratedWork work = new GeneratedWork();
    for (int number = 1; number <= 4; number++) {
      work.movement(folder.resolve("0" + number + "-choro"), CHOIR, 60);
    }
    return withCredits(folder);
  }

  private static Path withCredits(Path folder) throws IOException {
    Files.writeString(folder.resolve("work.ld"), "- work:\n  - title: Generated\n");
    return folder;
  }

  private void movement(Path folder, List<String> parts, int bars) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("movement.ld"), KEY_AND_METRE);
    for (String part : parts) {
      Files.writeString(folder.resolve(part + ".ld"), part(part, bars));
    }
  }

  /** Every note is within a fourth of the others, so only the first needs an octave mark. */
  private String part(String name, int bars) {
    Instrument instrument = Instruments.of(name);
    boolean low =
        instrument.clef().name().equals("bass") || instrument.clef().name().equals("treble_8");
    String letters = instrument.clef().name().equals("bass") ? "defg" : low ? "gabc" : "fgab";
    StringBuilder text = new StringBuilder("1" + letters.charAt(0) + (low ? "" : "'") + "\n");
    for (int bar = 1; bar < bars; bar++) {
      for (int beat = 0; beat < 4; beat++) {
        Object[] notes = random.ints(3, 0, 4).mapToObj(letters::charAt).toArray();
        text.append(BEATS.get(random.nextInt(BEATS.size())).formatted(notes));
        text.append(instrument.isContinuo() && random.nextBoolean() ? "<6> " : " ");
      }
      text.append('\n');
      if (instrument.isVoice()) {
        text.append("> ").append(SYLLABLES.get(bar % 4)).append(" a-men\n");
      }
    }
    return text.toString();
  }
}
