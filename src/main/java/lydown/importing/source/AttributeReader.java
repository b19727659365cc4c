package lydown.importing.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.importing.xml.Tag;
import lydown.music.pitch.Interval;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Transposition;

/** Reads clefs, keys, metres and transpositions. */
final class AttributeReader {
  private static final Pattern BEATS = Pattern.compile("[1-9]\\d?( ?\\+ ?[1-9]\\d?){0,7}");

  private final SourceBar bar;
  private final BarClock clock;

  AttributeReader(SourceBar bar, BarClock clock) {
    this.bar = bar;
    this.clock = clock;
  }

  void read(Tag attributes) {
    for (Tag tag : attributes.children()) {
      int staff = Numbers.whole(tag.attribute("number"), 1, BarReader.MOST_STAVES, 0) - 1;
      switch (tag.name()) {
        case "divisions" -> clock.divide(tag);
        case "key" -> bar.signs.add(Placed.of(clock.now(), staff, key(tag)));
        case "clef" -> bar.signs.add(Placed.of(clock.now(), Math.max(0, staff), clef(tag)));
        case "time" ->
            metre(tag)
                .ifPresentOrElse(
                    metre -> bar.metre = metre,
                    () -> bar.site.lose("left out: time signatures that lydown cannot write"));
        case "transpose" ->
            bar.signs.add(Placed.of(clock.now(), staff, Transposition.of(transposition(tag))));
        case "staff-details" -> staffDetails(tag);
        case "measure-style" ->
            tag.children().stream()
                .filter(style -> style.is("type", "start"))
                .forEach(bar.site::leaveOut);
        case "directive" ->
            bar.marks.add(
                Placed.of(clock.now(), 0, Wording.of(List.of(tag), bar.site).asText(true)));
        case "staves", "instruments", "part-symbol", "footnote", "level", "for-part" -> {}
        default -> bar.site.leaveOut(tag);
      }
    }
  }

  private Key key(Tag key) {
    int fifths = key.has("fifths") ? Numbers.required(key.child("fifths"), -99, 99) : 0;
    if (key.has("key-step") || Math.abs(fifths) > 7) {
      bar.site.lose("unusual key signatures are left out, and the notes have accidentals");
      return Key.C_MAJOR;
    }
    return new Key(
        fifths,
        Stream.of(Key.Mode.values())
            .filter(mode -> mode.word().equals(key.text("mode")))
            .findFirst()
            .orElse(Key.Mode.MAJOR));
  }

  private Clef clef(Tag clef) {
    String sign = clef.text("sign").toUpperCase(Locale.ROOT);
    if (!List.of("G", "F", "C", "PERCUSSION").contains(sign)) {
      boolean tablature = sign.equals("TAB");
      bar.site.lose(
          tablature
              ? "tablature becomes notes on a staff"
              : "unusual clefs become the nearest usual one");
      return Clef.of(Clef.Symbol.G, 2, tablature ? -1 : 0).orElseThrow();
    }
    Clef.Symbol symbol = Clef.Symbol.valueOf(sign);
    if (symbol == Clef.Symbol.PERCUSSION) {
      return Clef.DRUMS;
    }
    int usual = symbol == Clef.Symbol.G ? 2 : symbol == Clef.Symbol.F ? 4 : 3;
    int octaves = Numbers.whole(clef.text("clef-octave-change"), -99, 99, 0);
    return Clef.of(symbol, Numbers.whole(clef.text("line"), -99, 99, usual), octaves)
        .orElseGet(
            () -> {
              bar.site.lose("unusual clefs become the nearest usual one");
              return Clef.of(symbol, usual, Math.max(-2, Math.min(2, octaves))).orElseThrow();
            });
  }

  /** Several fractions are added up in the smallest of their units. */
  private Optional<Metre> metre(Tag time) {
    if (time.has("senza-misura")) {
      return Optional.of(Metre.UNMETERED);
    }
    List<Tag> beats = time.children("beats");
    List<Integer> units =
        time.children("beat-type").stream()
            .map(unit -> Numbers.whole(unit.text(), 1, 128, 0))
            .toList();
    if (beats.isEmpty()
        || beats.size() != units.size()
        || beats.size() > 4
        || !units.stream().allMatch(unit -> Integer.bitCount(unit) == 1)
        || !beats.stream().allMatch(count -> BEATS.matcher(count.text()).matches())) {
      return Optional.empty();
    }
    int unit = Collections.max(units);
    List<Integer> groups = new ArrayList<>();
    for (int i = 0; i < beats.size(); i++) {
      for (String count : beats.get(i).text().split("\\+", -1)) {
        groups.add(Integer.parseInt(count.strip()) * unit / units.get(i));
      }
    }
    if (beats.size() > 1) {
      bar.site.lose("time signatures of several fractions become one");
    }
    Metre.Style style =
        time.is("print-object", "no")
            ? Metre.Style.HIDDEN
            : time.is("symbol", "single-number") && groups.size() == 1
                ? Metre.Style.UPPER_NUMBER
                : Metre.Style.USUAL;
    Metre metre = Metre.of(groups, unit, style);
    boolean symbol = time.is("symbol", "common") || time.is("symbol", "cut");
    if (style == Metre.Style.USUAL && metre.hasSymbol() && !symbol) {
      metre = metre.withStyle(Metre.Style.NUMBERS);
    } else if (style == Metre.Style.USUAL && !metre.hasSymbol() && symbol) {
      bar.site.lose("C and cut C become numbers, unless they mean 4/4 and 2/2");
    }
    return Optional.of(metre).filter(usable -> usable.beats() < 100);
  }

  private static Interval transposition(Tag transpose) {
    int semitones = Numbers.whole(transpose.text("chromatic"), -48, 48, 0);
    int usual = Math.round(semitones * 7 / 12f);
    // Some programs leave the steps at 0.
    int steps = Numbers.whole(transpose.text("diatonic"), usual - 1, usual + 1, usual);
    steps = Math.abs(new Interval(steps, semitones).fifths()) > 7 ? usual : steps;
    int octaves = Numbers.whole(transpose.text("octave-change"), -4, 4, 0);
    return new Interval(steps + 7 * octaves, semitones + 12 * octaves);
  }

  private void staffDetails(Tag details) {
    bar.staffSize = Numbers.whole(details.text("staff-size"), 25, 200, bar.staffSize);
    bar.hidesStaff |= details.is("print-object", "no");
    bar.staffLines = Numbers.whole(details.text("staff-lines"), 1, 99, bar.staffLines);
  }
}
