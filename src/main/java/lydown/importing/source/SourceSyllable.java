package lydown.importing.source;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.importing.xml.Tag;
import lydown.music.lane.Lyrics;

/**
 * A syllable on its note.
 *
 * @param stanza the file's number or name for its line
 * @param label a stanza's number that was typed before it
 */
public record SourceSyllable(
    String stanza, String label, String text, boolean hyphen, boolean extender) {
  private static final Pattern LABEL = Pattern.compile("(\\d{1,2})[.)][\\s‿]*(.*)");
  private static final Pattern DASHES = Pattern.compile("[-–—_\\s]*");

  /** Nothing for one that only continues a line. */
  static Optional<SourceSyllable> read(Tag lyric, Losses.Site site) {
    StringBuilder all = new StringBuilder();
    String place = "";
    for (Tag piece : lyric.children()) {
      switch (piece.name()) {
        case "text" -> all.append(piece.rawText());
        case "elision" -> all.append(Lyrics.ELISION);
        case "syllabic" -> place = piece.text();
        case "humming", "laughing" -> site.leaveOut(piece);
        default -> {}
      }
    }
    String text = Wording.oneLine(Wording.clean(all.toString(), site));
    if (text.contains(Lyrics.ELISION)) {
      text = text.replaceAll("[ ‿]*‿[ ‿]*", Lyrics.ELISION).replaceAll("^‿|‿$", "");
    }
    if (DASHES.matcher(text).matches() || lyric.is("print-object", "no")) {
      return Optional.empty();
    }
    Matcher numbered = LABEL.matcher(text);
    boolean labelled = numbered.matches() && !numbered.group(2).isEmpty();
    text = labelled ? numbered.group(2) : text;
    // Hyphens and lines are often typed into the syllable itself.
    boolean typedHyphen = text.endsWith("-");
    boolean typedLine = text.endsWith("_");
    text = typedHyphen || typedLine ? text.replaceFirst("[-_ ]+$", "") : text;
    boolean hyphen = typedHyphen || place.equals("begin") || place.equals("middle");
    boolean extender =
        typedLine || (lyric.has("extend") && !lyric.child("extend").is("type", "stop"));
    String number = lyric.attribute("number");
    String stanza = number.isEmpty() ? lyric.attribute("name") : number;
    return Optional.of(
            new SourceSyllable(
                stanza.isEmpty() ? "1" : stanza,
                labelled ? numbered.group(1) + "." : "",
                text,
                hyphen,
                extender && !hyphen))
        .filter(syllable -> !syllable.text.isEmpty());
  }

  /** Both on one note. */
  public SourceSyllable joined(SourceSyllable next) {
    return new SourceSyllable(
        stanza,
        label,
        text + (hyphen ? "" : Lyrics.ELISION) + next.text,
        next.hyphen,
        next.extender);
  }

  /** A chorus and a verse may have one number, and still need a line each where they meet. */
  SourceSyllable apartFrom(List<SourceSyllable> others) {
    long alike =
        others.stream()
            .filter(other -> other.stanza.replace("+", "").equals(stanza) && !other.equals(this))
            .count();
    return new SourceSyllable(
        stanza + "+".repeat((int) Math.min(alike, 9)), label, text, hyphen, extender);
  }
}
