package lydown.importing.source;

import lydown.importing.xml.Tag;
import lydown.music.mark.LineStart;
import org.jspecify.annotations.Nullable;

/**
 * One end of a slur, hairpin or other line.
 *
 * @param key the same at both ends
 * @param start null at its end
 */
public record LinePoint(String key, @Nullable LineStart start) {
  static LinePoint of(Tag tag, @Nullable LineStart start) {
    String number = tag.attribute("number");
    return new LinePoint(tag.name() + (number.isEmpty() ? "1" : number), start);
  }

  public boolean isSlur() {
    return key.startsWith("slur");
  }
}
