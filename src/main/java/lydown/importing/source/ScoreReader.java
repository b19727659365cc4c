package lydown.importing.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lydown.importing.xml.Tag;
import lydown.importing.xml.XmlStream;

/** Reads a part-wise or a time-wise score. */
public final class ScoreReader {
  private static final int MOST_PARTS = 200;
  private static final int MOST_BARS = 20_000;
  private static final int MOST_THINGS = 300_000;
  private static final int LONGEST_NUMBER = 12;

  private final XmlStream xml;
  private final Losses losses;
  private final CreditReader credits;
  private final Map<String, Integer> indexById = new HashMap<>();
  private final List<BarReader> parts = new ArrayList<>();
  private int things;

  private ScoreReader(XmlStream xml, Losses losses) {
    this.xml = xml;
    this.losses = losses;
    credits = new CreditReader(losses.anywhere());
  }

  public static SourceScore read(XmlStream xml, Losses losses) {
    Tag root = Objects.requireNonNull(xml.enter());
    if (root.name().equals("opus")) {
      throw root.fault("this is a list of MusicXML files; import each of them by itself");
    } else if (!List.of("score-partwise", "score-timewise").contains(root.name())) {
      throw root.fault(
          "this is not MusicXML: it starts with <"
              + Wording.quote(root.name())
              + ">, and not with <score-partwise> or <score-timewise>");
    }
    return new ScoreReader(xml, losses).score(root);
  }

  private SourceScore score(Tag root) {
    int position = 0;
    for (Tag tag = xml.enter(); tag != null; tag = xml.enter()) {
      count(1, tag);
      switch (tag.name()) {
        case "part-list" -> partList();
        case "part" -> part(tag, position++);
        case "measure" -> measure(tag, position++);
        default -> credits.read(xml.whole(tag));
      }
    }
    Tag second = xml.enter();
    if (second != null) {
      throw second.fault("something follows the end of the score");
    }
    if (xml.guessedEncoding()) {
      losses
          .anywhere()
          .lose("the file is not in the encoding that it states, so check its accents");
    }
    int barCount = parts.stream().mapToInt(part -> part.bars().size()).max().orElse(0);
    if (parts.stream().flatMap(part -> part.bars().stream()).allMatch(bar -> bar.length.isZero())) {
      throw root.fault("this score has no notes or rests");
    }
    for (int index = 0; index < parts.size(); index++) {
      pad(index, barCount, root);
    }
    List<SourcePart> read = parts.stream().map(BarReader::part).toList();
    return new SourceScore(
        credits.credits(read.stream().anyMatch(SourcePart::isSung)), credits.matter(), read);
  }

  /** Of groups within groups, the outermost gives the bracket. */
  private void partList() {
    Map<String, String> open = new LinkedHashMap<>();
    for (Tag tag = xml.enter(); tag != null; tag = xml.enter()) {
      count(1, xml.whole(tag));
      if (tag.name().equals("score-part")) {
        add(
            ListedPart.read(tag, open.values().stream().findFirst().orElse(""), losses.anywhere()),
            tag);
      } else if (tag.is("type", "stop")) {
        open.remove(tag.attribute("number"));
      } else if (!List.of("", "none").contains(tag.text("group-symbol"))) {
        open.put(tag.attribute("number"), "group" + parts.size());
      }
      if (!tag.text("group-name").isEmpty()) {
        losses.anywhere().lose("left out: the names of groups of staves");
      }
    }
  }

  private void part(Tag part, int position) {
    int index = indexOf(part, position);
    if (!parts.get(index).bars().isEmpty()) {
      index =
          position < parts.size() && parts.get(position).bars().isEmpty()
              ? position
              : add(ListedPart.unlisted(""), part);
    }
    for (Tag measure = xml.enter(); measure != null; measure = xml.enter()) {
      if (measure.name().equals("measure")) {
        bar(index, measure);
      } else {
        losses.anywhere().leaveOut(xml.whole(measure));
      }
    }
  }

  private void measure(Tag measure, int barIndex) {
    int position = 0;
    for (Tag part = xml.enter(); part != null; part = xml.enter()) {
      int index = indexOf(part, position++);
      if (!part.name().equals("part") || parts.get(index).bars().size() > barIndex) {
        throw part.fault("a time-wise <measure> should hold one <part> for each part");
      }
      pad(index, barIndex, part);
      bar(index, measure);
    }
  }

  private void bar(int part, Tag measure) {
    BarReader reader = parts.get(part);
    if (reader.bars().size() >= MOST_BARS) {
      throw measure.fault("this part is over the limit of 20,000 bars");
    }
    String number = measure.attribute("number").replaceAll("[^\\p{Alnum}]", "");
    SourceBar bar =
        new SourceBar(
            losses.at(part, reader.bars().size()),
            number.substring(0, Math.min(number.length(), LONGEST_NUMBER)),
            measure.is("implicit", "yes"));
    count(1 + reader.read(xml, bar), measure);
  }

  private void pad(int part, int barCount, Tag place) {
    List<SourceBar> bars = parts.get(part).bars();
    count(Math.max(0, barCount - bars.size()), place);
    while (bars.size() < barCount) {
      bars.add(new SourceBar(losses.at(part, bars.size()), "", false));
    }
  }

  /** A part with no id, or an unknown one, is the next in the list if no other can be meant. */
  private int indexOf(Tag part, int position) {
    Integer listed = indexById.get(part.attribute("id"));
    if (listed != null && !part.attribute("id").isEmpty()) {
      return listed;
    }
    boolean next = position < parts.size() && (part.attribute("id").isEmpty() || parts.size() == 1);
    return next ? position : add(ListedPart.unlisted(part.attribute("id")), part);
  }

  private int add(ListedPart listed, Tag place) {
    if (parts.size() == MOST_PARTS) {
      throw place.fault("the score is over the limit of " + MOST_PARTS + " parts");
    }
    indexById.putIfAbsent(listed.id(), parts.size());
    parts.add(new BarReader(listed));
    return parts.size() - 1;
  }

  private void count(int more, Tag place) {
    things += more;
    if (things > MOST_THINGS) {
      throw place.fault("the score is over the limit of 300,000 bars, notes and signs");
    }
  }
}
