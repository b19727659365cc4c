package lydown.work.settings;

import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.Instrument;
import lydown.music.sign.Clef;
import lydown.text.Table;

/** The instrument table: what a part's name says about it. */
public final class Instruments {
  static final Table TABLE = Table.load("work/instruments.yml");
  private static final List<String> SOUNDS = TABLE.list("sounds");
  private static final Map<String, Instrument> BY_NAME = byName();
  private static final List<Instrument> ALL = BY_NAME.values().stream().distinct().toList();
  private static final Instrument UNKNOWN =
      new Instrument("", Integer.MAX_VALUE, "", Clef.TREBLE, SOUNDS.get(0), 0, 0, 127, 0, null);
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern SEPARATORS = Pattern.compile("\\P{L}+");
  private static final Pattern ROMAN_NUMBER = Pattern.compile("i{1,3}|iv|vi{0,3}");

  private static final Pattern TITLE = Pattern.compile("(?s)(.{3}).+?( [IVX/]+)?");

  private Instruments() {}

  /** Each instrument once, in score order. */
  public static List<Instrument> all() {
    return ALL;
  }

  /** The General MIDI names; the index is the program. */
  public static List<String> sounds() {
    return SOUNDS;
  }

  /** By the longest start of the name that is known: {@code violino-solo} is a violin. */
  public static Instrument of(String part) {
    List<String> words = words(part);
    for (int count = Math.min(words.size(), 4); count > 0; count--) {
      Instrument found = BY_NAME.get(String.join("-", words.subList(0, count)));
      if (found != null) {
        boolean sizeOfAnInstrument = found.isVoice() && count < words.size();
        return sizeOfAnInstrument ? BY_NAME.getOrDefault(words.get(count), found) : found;
      }
    }
    return words.isEmpty() ? UNKNOWN : BY_NAME.getOrDefault(words.get(words.size() - 1), UNKNOWN);
  }

  /** What tells the part's instrument: its {@code instrument} setting, or else its name. */
  public static String nameOf(String part, Settings settings) {
    return settings
        .find("instrument")
        .filter(line -> line.scope().part() != null || part.isEmpty())
        .map(Declaration::value)
        .orElse(part);
  }

  public static boolean beamsManually(String part) {
    Instrument exact = BY_NAME.getOrDefault(String.join("-", words(part)), UNKNOWN);
    return TABLE.list("manual_beaming").contains(exact.name());
  }

  /** The short form of a part's title: "Vl. II". */
  public static String abbreviation(String part, String title) {
    String usual =
        title.equals(Titles.ofPart(part)) ? TABLE.table("abbreviations").text(of(part).name()) : "";
    Matcher words = TITLE.matcher(title);
    if (!words.matches()) {
      return title;
    }
    return (usual.isEmpty() ? words.group(1) + "." : usual)
        + Objects.requireNonNullElse(words.group(2), "");
  }

  private static List<String> words(String part) {
    String plain = ACCENTS.matcher(Normalizer.normalize(part, Normalizer.Form.NFD)).replaceAll("");
    return SEPARATORS
        .splitAsStream(plain.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty() && !ROMAN_NUMBER.matcher(word).matches())
        .toList();
  }

  private static Map<String, Instrument> byName() {
    Map<String, Instrument> instruments = new LinkedHashMap<>();
    Table rows = TABLE.table("instruments");
    for (String name : rows.keys()) {
      List<String> row = rows.list(name);
      Instrument listed =
          new Instrument(
              name,
              instruments.size(),
              row.get(0),
              Clef.named(row.get(1)).orElseThrow(),
              row.get(2),
              SOUNDS.indexOf(row.get(2)),
              Integer.parseInt(row.get(3)),
              Integer.parseInt(row.get(4)),
              Integer.parseInt(row.get(5)),
              null);
      Instrument instrument =
          row.get(1).equals("percussion") ? listed.withKit(DrumKits.named(name)) : listed;
      instruments.put(name, instrument);
      row.subList(6, row.size()).forEach(other -> instruments.put(other, instrument));
    }
    return Collections.unmodifiableMap(instruments);
  }
}
