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
  private static final int LONGEST_NAME = 45;
  private static final Pattern NUMBERED = Pattern.compile("(?s)(\\d{1,2}\\.)\\s+(.*)");
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)untitled( score)?|title|subtitle|composer( / arranger)?|lyricist|arranger|copyright|score|music21( fragment)?|.*\\.(xml|mxl|musicxml|musx?|mscz|sib|mid)|\\P{L}*");

  private record PageText(String type, String text, int points, boolean firstPage) {}

  private final Losses.Site site;
  private final Map<String, String> data = new HashMap<>();
  private final Set<PageText> texts = new LinkedHashSet<>();

  CreditReader(Losses.Site site) {
    this.site = site;
  }

  void read(Tag tag) {
    switch (tag.name()) {
      case "work" -> tag.children().forEach(piece -> put(piece.name(), piece));
      case "movement-title" -> put(tag.name(), tag);
      case "identification" -> {
        for (Tag piece : tag.children()) {
          put(piece.name().equals("creator") ? role(piece.attribute("type")) : piece.name(), piece);
        }
      }
      case "credit" -> credit(tag);
      case "defaults", "movement-number" -> {}
      default -> site.leaveOut(tag);
    }
  }

  Credits credits() {
    String work = data.getOrDefault("work-title", "");
    String piece = data.getOrDefault("movement-title", "");
    // A song is known by its own title, and an Allegro by its work's.
    boolean byWork =
        piece.isEmpty() || (!work.isEmpty() && new Wording(piece, false, false).namesTempo());
    String title = or(printed("title"), or(byWork ? work : piece, largest()));
    String subtitle = or(printed("subtitle"), unless(title, or(unless(title, work), piece)));
    String composer = or(data.getOrDefault("composer", ""), printed("composer"));
    String poet = or(data.getOrDefault("lyricist", ""), printed("lyricist"));
    String arranger = or(data.getOrDefault("arranger", ""), unless(poet, printed("arranger")));
    // People use that field to say where they copied the music from.
    boolean isSource = arranger.length() > LONGEST_NAME;
    Credits credits =
        new Credits(
            title,
            subtitle,
            composer,
            poet,
            data.getOrDefault("translator", ""),
            isSource ? "" : arranger,
            unless(title + subtitle, data.getOrDefault("work-number", "")),
            lines(
                data.getOrDefault("source", ""),
                isSource ? arranger.replaceAll(" (?=(Source: )?https?:)(?<!Source: )", "\n") : ""),
            "",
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
    String type = credit.has("credit-type") || !rights ? credit.text("credit-type") : "rights";
    if (!PLACEHOLDER.matcher(text).matches()
        && !List.of("page number", "part name").contains(type)
        && texts.size() < MOST_TEXTS) {
      int points = Numbers.whole(words.get(0).attribute("font-size"), 1, 999, 0);
      texts.add(
          new PageText(
              type, text, points, Numbers.whole(credit.attribute("page"), 1, 9999, 1) == 1));
    }
  }

  private void put(String key, Tag tag) {
    String text = Wording.clean(tag.text(), site);
    if (!text.isEmpty() && (key.equals("work-number") || !PLACEHOLDER.matcher(text).matches())) {
      data.merge(
          key, text, (before, more) -> Wording.clean(lines(before, unless(before, more)), site));
    }
  }

  private static String role(String type) {
    return switch (type) {
      case "", "composer" -> "composer";
      case "poet", "lyricist" -> "lyricist";
      case "translator", "encoder" -> type;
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
