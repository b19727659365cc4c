package lydown.importing.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import lydown.importing.xml.Tag;
import lydown.music.lane.Lyrics;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Placement;
import lydown.music.mark.StyledText;
import lydown.text.Table;

/**
 * Words in a score. People type dynamics, tempos and jumps as words, so it tells what they mean.
 */
public record Wording(String text, boolean italic, boolean bold) {
  private static final int LONGEST = 2000;
  private static final int LONGEST_QUOTE = 40;
  private static final Pattern TEMPO = MusicXmlWords.anyOf("tempos");
  private static final Pattern TEMPO_CHANGE = MusicXmlWords.anyOf("tempo_changes");
  private static final Pattern MUSIC_FONT =
      Pattern.compile(
          "(?i)(" + String.join("|", MusicXmlWords.TABLE.list("music_fonts")) + ")(,.*)?");
  private static final Table MUSIC_LETTERS = MusicXmlWords.TABLE.table("music_letters");
  private static final Pattern SPACES = Pattern.compile("[\\h\\p{Cc}&&[^\\n]]+");
  private static final Pattern BREAKS = Pattern.compile(" ?[\\n\\u2028\\u2029][\\n ]*");

  /** SMuFL's dynamics, from U+E520 on. */
  private static final List<String> DYNAMIC_GLYPHS =
      List.of(
          "p m f r s z n pppppp ppppp pppp ppp pp mp mf pf ff fff ffff fffff ffffff fp fz sf sfp sfpp sfz sfzp sffz rf rfz"
              .split(" ", -1));

  /** The pieces of one text, in the style of the first. */
  static Wording of(List<Tag> pieces, Losses.Site site) {
    StringBuilder text = new StringBuilder();
    for (Tag piece : pieces) {
      boolean signs = isInMusicFont(piece) && !MUSIC_LETTERS.text(piece.text()).isEmpty();
      text.append(
          signs
              ? MUSIC_LETTERS.text(piece.text())
              : piece.name().equals("metronome") ? TempoWords.spelled(piece) : piece.rawText());
    }
    return new Wording(
        clean(text.toString(), site),
        !pieces.isEmpty() && pieces.get(0).is("font-style", "italic"),
        !pieces.isEmpty() && pieces.get(0).is("font-weight", "bold"));
  }

  /** Whether it is one letter of a music font, and stands for no dynamic or accidental. */
  static boolean isUnknownSign(Tag words) {
    return isInMusicFont(words)
        && words.text().length() == 1
        && Character.getType(words.text().charAt(0)) != Character.PRIVATE_USE
        && MUSIC_LETTERS.text(words.text()).isEmpty();
  }

  private static boolean isInMusicFont(Tag words) {
    return MUSIC_FONT.matcher(words.attribute("font-family")).matches();
  }

  /** What a {@code dynamics} element spells. */
  static Wording dynamics(Tag dynamics, Losses.Site site) {
    StringJoiner text = new StringJoiner(" ");
    dynamics
        .children()
        .forEach(
            piece -> text.add(piece.name().equals("other-dynamics") ? piece.text() : piece.name()));
    return new Wording(oneLine(clean(text.toString(), site)), true, false);
  }

  /** With single spaces and line ends, and with letters or Unicode for a music font's signs. */
  static String clean(String raw, Losses.Site site) {
    if (raw.length() < LONGEST && raw.chars().allMatch(letter -> letter > ' ' && letter < 0x7F)) {
      return raw;
    }
    StringBuilder text = new StringBuilder();
    raw.codePoints().limit(LONGEST).forEach(letter -> text.append(readable(letter, site)));
    if (raw.codePointCount(0, raw.length()) > LONGEST) {
      site.lose("texts are cut after " + LONGEST + " characters");
    }
    return BREAKS.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("\n").strip();
  }

  public static String oneLine(String text) {
    return text.replace('\n', ' ');
  }

  /** Short enough for a message. */
  static String quote(String text) {
    return oneLine(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text);
  }

  static String accidental(String name) {
    return switch (name) {
      case "flat" -> "♭";
      case "sharp" -> "♯";
      case "natural" -> "♮";
      default -> "";
    };
  }

  /** "Allegro", "Sehr langsam", "Tempo I". */
  public boolean namesTempo() {
    return !text.isEmpty()
        && Character.isUpperCase(text.charAt(0))
        && !text.contains("\n")
        && TEMPO.matcher(text).find();
  }

  /** "poco rit.", "a tempo". */
  boolean changesTempo() {
    return TEMPO_CHANGE.matcher(text).find();
  }

  /** Whether it is a dynamic, or starts or ends with one as "p dolce" and "sempre ff" do. */
  boolean hasDynamic() {
    String[] words = text.split(" ", -1);
    return words.length <= 4
        && (isDynamic(words[0]) || isDynamic(words[words.length - 1]))
        && !text.equals("n");
  }

  /** Its first dynamic, and any other words as text. */
  List<Mark> asDynamics(boolean above) {
    List<Mark> marks = new ArrayList<>();
    List<String> words = new ArrayList<>(List.of(text.split(" ", -1)));
    // Some programs spell sfp as sf and p.
    if (isDynamic(text.replace(" ", ""))) {
      words = new ArrayList<>(List.of(text.replace(" ", "")));
    }
    Optional<String> dynamic = words.stream().filter(Wording::isDynamic).findFirst();
    dynamic.ifPresent(words::remove);
    dynamic.ifPresent(
        name -> marks.add(Dynamic.of(name, above ? Placement.ABOVE : Placement.AUTO)));
    String rest = String.join(" ", words).strip();
    if (!rest.isEmpty()) {
      marks.add(new Wording(rest, true, false).asText(above));
    }
    return marks;
  }

  public Mark asText(boolean above) {
    StyledText styled =
        new StyledText(List.of(new StyledText.Run(text, italic, bold && !italic, false)));
    return new Mark.Text(styled, above ? Placement.ABOVE : Placement.BELOW, Mark.Alignment.LEFT);
  }

  private static boolean isDynamic(String word) {
    Dynamic.Kind kind = Dynamic.KINDS.get(word);
    return kind != null && kind.isPlain();
  }

  private static String readable(int letter, Losses.Site site) {
    if (Character.getType(letter) != Character.PRIVATE_USE) {
      return letter == '\uFEFF' || letter == '\u200B' ? "" : Character.toString(letter);
    } else if (letter >= 0xE520 && letter < 0xE520 + DYNAMIC_GLYPHS.size()) {
      return DYNAMIC_GLYPHS.get(letter - 0xE520);
    }
    return switch (letter) {
      case 0xE260 -> "♭";
      case 0xE261 -> "♮";
      case 0xE262 -> "♯";
      case 0xE1D3, 0xECA3 -> TempoWords.HALF_NOTE;
      case 0xE1D5, 0xECA5 -> "♩";
      case 0xE1D7, 0xECA7 -> "♪";
      case 0xE1E7, 0xECB7 -> ".";
      case 0xE550, 0xE551, 0xE552 -> Lyrics.ELISION;
      default -> {
        site.lose("left out: symbols from a music font");
        yield "";
      }
    };
  }
}
