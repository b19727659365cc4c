package lydown.importing.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import lydown.importing.xml.Tag;
import lydown.text.Table;
import lydown.translation.Loss;

/** What an import could not keep, by kind, part and bar. Parts and bars are counted from 0. */
public final class Losses {
  private static final int WHOLE_FILE = -1;
  private static final int MOST_KINDS = 200;
  private static final int MOST_RANGES = 50;
  private static final Table ELEMENTS = MusicXmlWords.TABLE.table("left_out");

  private final Map<String, NavigableMap<Integer, BitSet>> byKind = new LinkedHashMap<>();

  /** A bar of a part, where something may be lost. */
  public record Site(Losses losses, int part, int bar) {
    public void lose(String kind) {
      losses.add(kind, part, bar);
    }

    /** For an element that lydown has no word for. */
    void leaveOut(Tag tag) {
      String words = ELEMENTS.text(tag.name());
      lose("left out: " + (words.isEmpty() ? "<" + Wording.quote(tag.name()) + ">" : words));
    }
  }

  public Site at(int part, int bar) {
    return new Site(this, part, bar);
  }

  /** A bar of the whole score. */
  public Site at(int bar) {
    return at(WHOLE_FILE, bar);
  }

  /** For what belongs to no bar. */
  public Site anywhere() {
    return at(WHOLE_FILE, WHOLE_FILE);
  }

  public List<Loss> list(IntFunction<String> partName, IntFunction<String> barName) {
    List<Loss> all = new ArrayList<>();
    byKind.forEach(
        (kind, parts) -> {
          StringJoiner places = new StringJoiner("; ");
          parts.forEach(
              (part, bars) -> {
                if (!bars.isEmpty()) {
                  String name = part == WHOLE_FILE ? "all parts" : partName.apply(part);
                  places.add(
                      name
                          + (bars.cardinality() == 1 ? ", bar " : ", bars ")
                          + ranges(bars, barName));
                }
              });
          all.add(Loss.in(places.toString(), kind));
        });
    return all;
  }

  private void add(String kind, int part, int bar) {
    boolean fits = byKind.size() < MOST_KINDS || byKind.containsKey(kind);
    BitSet bars =
        byKind
            .computeIfAbsent(fits ? kind : "left out: still other things", any -> new TreeMap<>())
            .computeIfAbsent(part, any -> new BitSet());
    if (bar != WHOLE_FILE) {
      bars.set(bar);
    }
  }

  private static String ranges(BitSet bars, IntFunction<String> barName) {
    List<String> ranges = new ArrayList<>();
    int first = bars.nextSetBit(0);
    while (first >= 0 && ranges.size() < MOST_RANGES) {
      int last = bars.nextClearBit(first) - 1;
      ranges.add(barName.apply(first) + (last == first ? "" : "–" + barName.apply(last)));
      first = bars.nextSetBit(last + 1);
    }
    String more = first < 0 ? "" : " and " + bars.get(first, bars.length()).cardinality() + " more";
    return String.join(", ", ranges) + more;
  }
}
