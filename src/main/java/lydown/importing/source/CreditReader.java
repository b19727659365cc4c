package lydown.importing.source;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.importing.xml.Tag;
import lydown.music.Credits;
import lydown.music.mark.StyledText;
import lydown.music.page.Matter;

/**
 * Finds the title and the names. A file has them twice: as data, which is often left at the
 * program's defaults, and as the texts on its pages, which often do not say what they are.
 */
final class CreditReader {
  private static final int MOST_TEXTS = 500;
  private static final int LINES_OF_A_STANZA = 3;

  /** In tenths of a staff space from the foot of the page; footers lie below it. */
  private static final int HEAD_OF_PAGE = 600;

  private static final Pattern SOURCE = Pattern.compile("(?is)transcri.{35,}|.*https?://.*");
  private static final Map<String, Pattern> ROLES =
      Map.of(
          "lyricist",
          MusicXmlWords.anyOf("lyricists"),
          "translator",
          MusicXmlWords.anyOf("translators"),
          "arranger",
          MusicXmlWords.anyOf("arrangers"));
  private static final Pattern NUMBERED = Pattern.compile("(?s)(\\d{1,2}\\.)\\s+(.*)");
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)untitled( score)?|title|subtitle|composer( / arranger)?|lyricist|arranger|copyright|((full|conductor'?s?|transposed|concert) )?score( in c)?|music21( fragment)?|.*\\.(xml|mxl|musicxml|musx?|mscz|sib|mid)|\\P{L}*");

  /** Its side is left, center or right at the top of the first page, and empty elsewhere. */
  private record PageText(String type, String text, int points, boolean firstPage, String side) {}

  private final Losses.Site site;
  private final Map<String, String> data = new HashMap<>();
  private final Set<PageText> texts = new LinkedHashSet<>();
  private boolean ownExport;

  CreditReader(Losses.Site site) {
    this.site = site;
  }

  void read(Tag tag) {
    switch (tag.name()) {
      case "work" -> tag.children().forEach(piece -> put(piece.name(), piece));
      case "movement-title" -> put(tag.name(), tag);
      case "identification" -> {
        ownExport = tag.child("encoding").text("software").startsWith("Lydown");
        for (Tag piece : tag.children()) {
          put(piece.name().equals("creator") ? role(piece.attribute("type")) : piece.name(), piece);
        }
      }
      case "credit" -> credit(tag);
      case "defaults", "movement-number" -> {}
      default -> site.leaveOut(tag);
    }
  }

  /** A name on the left is a poet's only if something is sung. */
  Credits credits(boolean sung) {
    String work = data.getOrDefault("work-title", "");
    String piece = data.getOrDefault("movement-title", "");
    // A song is known by its own title, and an Allegro by its work's.
    boolean byWork =
        piece.isEmpty()
            || (!work.isEmpty() && (ownExport || new Wording(piece, false, false).namesTempo()));
    String title = or(printed("title"), or(byWork ? work : piece, largest()));
    String second = or(unless(title, work), unless(title, piece));
    String centred = placed("center", title);
    String subtitle =
        or(
            printed("subtitle"),
            centred.isEmpty() ? second : lines(centred, unless(centred, second)));
    String composer = or(named("composer"), placed("right", title));
    String poet = or(named("lyricist"), sung ? placed("left", title + composer) : "");
    String arranger = or(data.getOrDefault("arranger", ""), unless(poet, printed("arranger")));
    // People use that field to say where they copied the music from.
    boolean isSource = SOURCE.matcher(arranger).matches();
    Credits credits =
        new Credits(
            title,
            subtitle,
            composer,
            poet,
            named("translator"),
            isSource ? "" : arranger,
            unless(title + subtitle, data.getOrDefault("work-number", "")),
            lines(
                data.getOrDefault("source", ""),
                isSource ? arranger.replaceAll(" (?=(Source: )?https?:)(?<!Source: )", "\n") : ""),
            data.getOrDefault("edition", ""),
            or(printed("rights"), data.getOrDefault("rights", "")));
    for (PageText text : texts) {
      if (!isStanza(text) && !unless(credits.toString(), text.text).isEmpty()) {
        site.lose("left out: the text “" + Wording.quote(text.text) + "” on the page");
      }
    }
    return credits;
  }

  /** Further stanzas are typed as texts on the last page. */
  Matter matter() {
    List<Matter.Verse> verses =
        texts.stream().filter(CreditReader::isStanza).map(text -> verse(text.text)).toList();
    return verses.isEmpty()
        ? Matter.NONE
        : new Matter(List.of(), List.of(), List.of(), List.of(new Matter.Verses(verses)));
  }

  private static Matter.Verse verse(String text) {
    Matcher numbered = NUMBERED.matcher(text);
    boolean labelled = numbered.matches();
    return new Matter.Verse(
        labelled ? numbered.group(1) : "",
        (labelled ? numbered.group(2) : text).lines().map(StyledText::plain).toList());
  }

  private static boolean isStanza(PageText text) {
    return text.type.isEmpty() && text.text.lines().count() > LINES_OF_A_STANZA;
  }

  private void credit(Tag credit) {
    if (credit.has("credit-image")) {
      site.leaveOut(credit.child("credit-image"));
    }
    List<Tag> words = credit.children("credit-words");
    String text = Wording.of(words, site).text();
    boolean rights = text.matches("(?is).*(©|copyright|public domain).*");
    String type =
        credit.has("credit-type") ? credit.text("credit-type") : rights ? "rights" : roleIn(text);
    if (!PLACEHOLDER.matcher(text).matches()
        && !List.of("page number", "part name").contains(type)
        && texts.size() < MOST_TEXTS) {
      int points = Numbers.whole(words.get(0).attribute("font-size"), 1, 999, 0);
      boolean first = Numbers.whole(credit.attribute("page"), 1, 9999, 1) == 1;
      texts.add(new PageText(type, text, points, first, first ? side(words.get(0)) : ""));
    }
  }

  /** The role that a text of one line starts with, as "Words by" and "arr." do. */
  private static String roleIn(String text) {
    return ROLES.entrySet().stream()
        .filter(role -> !text.contains("\n") && role.getValue().matcher(text).lookingAt())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  private static String side(Tag words) {
    boolean atHead = Numbers.whole(words.attribute("default-y"), -9999, 99_999, 0) > HEAD_OF_PAGE;
    return atHead ? or(words.attribute("halign"), or(words.attribute("justify"), "left")) : "";
  }

  /** What stands on that side without saying what it is, and has not been said. */
  private String placed(String side, String said) {
    return texts.stream()
        .filter(text -> text.type.isEmpty() && text.side.equals(side) && !isStanza(text))
        .map(text -> unless(said, text.text))
        .filter(text -> !text.isEmpty())
        .limit(3)
        .collect(Collectors.joining("\n"));
  }

  private String named(String role) {
    return or(data.getOrDefault(role, ""), printed(role));
  }

  private void put(String key, Tag tag) {
    String text = Wording.clean(tag.text(), site);
    if (!text.isEmpty() && (key.equals("work-number") || !PLACEHOLDER.matcher(text).matches())) {
      data.merge(
          key, text, (before, more) -> Wording.clean(lines(before, unless(before, more)), site));
    }
  }

  private static String role(String type) {
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "", "composer" -> "composer";
      case "poet", "lyricist" -> "lyricist";
      case "translator" -> "translator";
      case "encoder" -> "encoder";
      case "editor" -> "edition";
      default -> "arranger";
    };
  }

  private String printed(String type) {
    return texts.stream()
        .filter(text -> text.type.equals(type))
        .filter(text -> text.firstPage)
        .map(PageText::text)
        .distinct()
        .limit(3)
        .collect(Collectors.joining("\n"));
  }

  private String largest() {
    return texts.stream()
        .filter(text -> text.firstPage && text.type.isEmpty() && !isStanza(text))
        .max(Comparator.comparingInt(PageText::points))
        .map(PageText::text)
        .orElse("");
  }

  /** The text, unless it has been said. */
  private static String unless(String said, String text) {
    return letters(said).contains(letters(text)) ? "" : text;
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }

  private static String or(String first, String second) {
    return first.isEmpty() ? second : first;
  }

  private static String lines(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
  }
}
