package lydown.editing.transpose;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.syntax.Item;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.work.settings.MusicValues;

/** Rewrites the keys that a part names. */
final class KeySignatures {
  private static final Pattern TONIC = Pattern.compile(":[\\s\\h\"]*(" + MusicValues.TONIC + ")");

  private KeySignatures() {}

  static List<TextEdit> transposed(List<Item> items, Interval interval) {
    return items.stream()
        .filter(KeySignatures::isKey)
        .flatMap(item -> moved(item.span(), interval).stream())
        .toList();
  }

  /** Where to add a key line, if the part's music starts before it has named one. */
  static Optional<Integer> placeForOpeningKey(List<Item> items) {
    int musicStart = -1;
    for (Item item : items) {
      if (isKey(item)) {
        return Optional.empty();
      }
      if (musicStart < 0
          && !(item instanceof Item.Setting
              || item instanceof Item.Prose
              || item instanceof Item.Words)) {
        musicStart = item.span().file().lineStart(item.span().line());
      }
      if (item instanceof Item.Note || item instanceof Item.Rest || item instanceof Item.BarRest) {
        return Optional.of(musicStart);
      }
    }
    return Optional.empty();
  }

  static TextEdit opening(int offset, Key key) {
    String mode = " " + key.mode().word();
    return TextEdit.insertion(offset, "- key: " + name(key.tonic()) + mode + "\n");
  }

  private static boolean isKey(Item item) {
    return (item instanceof Item.Setting setting && setting.name().equalsIgnoreCase("key"))
        || (item instanceof Item.Command command && command.name().equals("key"));
  }

  private static Optional<TextEdit> moved(Span span, Interval interval) {
    Matcher tonic = TONIC.matcher(span.text());
    if (!tonic.find()) {
      return Optional.empty();
    }
    char letter = tonic.group(2).charAt(0);
    int alteration = tonic.group(3) != null ? 1 : tonic.group(4) != null ? -1 : 0;
    String name = name(new Pitch(4, Pitch.stepOf(letter), alteration).transposed(interval));
    String cased =
        Character.isUpperCase(letter)
            ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
            : name;
    return Optional.of(
        new TextEdit(span.start() + tonic.start(1), span.start() + tonic.end(1), cased));
  }

  private static String name(Pitch tonic) {
    return tonic.letter()
        + (tonic.alteration() < 0 ? "-" : "#").repeat(Math.abs(tonic.alteration()));
  }
}
