package lydown.importing.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lydown.importing.xml.Tag;
import lydown.importing.xml.XmlStream;
import lydown.music.lane.FigureGroup;
import lydown.music.sign.Barline;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;
import lydown.text.Table;

/** Reads the bars of one part, an element at a time. */
final class BarReader {
  static final int MOST_STAVES = 12;
  private static final int MOST_IN_A_BAR = 10_000;
  private static final int MOST_IN_A_PART = 150_000;
  private static final int LETTERS_IN_A_THING = 10;
  private static final Table BARLINES = MusicXmlWords.TABLE.table("barlines");
  private static final Pattern PASSES = Pattern.compile("(\\d{1,2})(?:\\.? ?[-–] ?(\\d{1,2}))?");

  private final ListedPart listed;
  private final List<SourceBar> bars = new ArrayList<>();
  private final BarClock clock = new BarClock();
  private final NoteReader notes = new NoteReader(clock);
  private final List<Tag> closingBarlines = new ArrayList<>();
  private int staves = 1;
  private int things;

  /** Several groups of figures may stand before one note, and follow one another. */
  private Fraction figuresEnd = Fraction.ZERO;

  BarReader(ListedPart listed) {
    this.listed = listed;
  }

  static int staffOf(Tag tag) {
    return Numbers.whole(tag.text("staff"), 1, MOST_STAVES, 1) - 1;
  }

  List<SourceBar> bars() {
    return bars;
  }

  SourcePart part() {
    return new SourcePart(listed, staves, List.copyOf(bars));
  }

  /** Reads what is in the element that was just entered, and returns how many things that was. */
  int read(XmlStream xml, SourceBar bar) {
    bars.add(bar);
    clock.startBar();
    figuresEnd = Fraction.ZERO;
    int count = 0;
    int before = things;
    for (Tag tag = xml.enter(); tag != null; tag = xml.enter()) {
      if (++count > MOST_IN_A_BAR) {
        throw tag.fault("this bar is over the limit of 10,000 notes and signs");
      }
      try {
        element(xml.whole(tag), bar);
      } catch (ArithmeticException tooFine) {
        throw tag.fault("the durations up to here divide time too finely");
      }
      things += 1 + wordsIn(tag);
      if (things > MOST_IN_A_PART) {
        throw tag.fault("this part is over the limit of 150,000 notes, signs and words");
      }
    }
    bar.length = clock.furthest();
    closingBarlines.forEach(barline -> barline(barline, bar.length, bar));
    closingBarlines.clear();
    for (SourceNote note : bar.notes) {
      staves = Math.max(staves, note.staff() + 1);
    }
    return things - before;
  }

  /**
   * Texts take time too, so a syllable counts as a thing, and so do the letters of longer words.
   */
  private static int wordsIn(Tag tag) {
    int count = (tag.name().equals("lyric") ? 1 : 0) + tag.rawText().length() / LETTERS_IN_A_THING;
    for (Tag child : tag.children()) {
      count += wordsIn(child);
    }
    return count;
  }

  private void element(Tag tag, SourceBar bar) {
    switch (tag.name()) {
      case "note" -> {
        notes.read(tag, bar);
        figuresEnd = Fraction.ZERO;
      }
      case "backup", "forward" -> clock.move(tag);
      case "direction" -> new DirectionReader(tag, bar, clock).read();
      case "attributes" -> {
        staves = Math.max(staves, Numbers.whole(tag.text("staves"), 1, MOST_STAVES, 1));
        new AttributeReader(bar, clock).read(tag);
      }
      case "barline" -> {
        switch (tag.attribute("location")) {
          case "left" -> barline(tag, Fraction.ZERO, bar);
          case "middle" -> barline(tag, clock.now(), bar);
          default -> closingBarlines.add(tag);
        }
      }
      case "harmony" ->
          SymbolReader.harmony(tag, bar.site)
              .ifPresent(
                  harmony ->
                      bar.harmonies.add(
                          new Placed<>(
                              clock.now(),
                              clock.ticks(tag.child("offset")),
                              staffOf(tag),
                              "",
                              harmony)));
      case "figured-bass" -> figures(tag, bar);
      case "sound" -> DirectionReader.sound(tag, Placed.of(clock.now(), 0, tag), bar);
      case "print" -> {
        bar.startsSystem |= tag.is("new-system", "yes") || tag.is("new-page", "yes");
        if (tag.has("part-name-display") && bars.size() > 1) {
          bar.site.leaveOut(tag.child("part-name-display"));
        }
      }
      case "link", "bookmark", "listening", "grouping" -> {}
      default -> bar.site.leaveOut(tag);
    }
  }

  private void figures(Tag tag, SourceBar bar) {
    Fraction at = clock.now().max(figuresEnd);
    Fraction length = clock.duration(tag);
    figuresEnd = at.plus(length);
    bar.figures.add(
        Placed.of(
            at,
            staves - 1,
            new FigureGroup(at, length, SymbolReader.figures(tag, bar.site), Span.NOWHERE)));
  }

  private void barline(Tag tag, Fraction at, SourceBar bar) {
    Tag repeat = tag.child("repeat");
    String style = tag.text("bar-style");
    if (repeat.is("direction", "forward")) {
      bar.signs.add(Placed.of(at, 0, Barline.REPEAT_START));
    } else if (repeat.exists()) {
      bar.signs.add(Placed.of(at, 0, Barline.REPEAT_END));
      bar.passes = Numbers.whole(repeat.attribute("times"), 2, 99, 0);
    } else if (style.equals("none") || !BARLINES.text(style).isEmpty()) {
      bar.signs.add(Placed.of(at, 0, Barline.of(BARLINES.text(style))));
    }
    Tag ending = tag.child("ending");
    if (ending.is("type", "start")) {
      bar.ending =
          passes(ending.attribute("number").isEmpty() ? ending.text() : ending.attribute("number"));
    } else {
      bar.endingStops |= ending.exists();
    }
    if (tag.has("segno") || tag.has("coda")) {
      bar.signs.add(
          Placed.of(at, 0, tag.has("segno") ? Sign.Navigation.SEGNO : Sign.Navigation.CODA));
    }
    if (tag.has("fermata")) {
      bar.site.lose("left out: fermatas over barlines");
    }
  }

  private static List<Integer> passes(String text) {
    return PASSES
        .matcher(text)
        .results()
        .flatMap(
            range ->
                IntStream.rangeClosed(
                        Integer.parseInt(range.group(1)),
                        Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)))
                    .boxed())
        .distinct()
        .sorted()
        .toList();
  }
}
