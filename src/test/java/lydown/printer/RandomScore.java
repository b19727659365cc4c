package lydown.printer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lydown.music.Bar;
import lydown.music.Bars;
import lydown.music.Book;
import lydown.music.Credits;
import lydown.music.Directive;
import lydown.music.Environment;
import lydown.music.Instrument;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.Lane;
import lydown.music.page.Matter;
import lydown.music.sign.Barline;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.text.Span;
import lydown.work.book.UsualLayouts;
import lydown.work.resolve.EndingTies;
import lydown.work.settings.InstrumentKeys;
import lydown.work.settings.Instruments;

/** Makes up a whole score straight in the model, so that no spelling is favoured. */
final class RandomScore {
  private static final List<String> PARTS =
      List.of("flute", "clarinet", "horn", "violino1", "violino2", "soprano", "organo", "theremin");

  private final Dice dice;

  private RandomScore(long seed) {
    dice = new Dice(seed);
  }

  static Book of(long seed) {
    return new RandomScore(seed).book();
  }

  private Book book() {
    List<String> parts =
        Stream.generate(() -> dice.pick(PARTS)).limit(dice.between(1, 3)).distinct().toList();
    List<Movement> movements =
        Stream.generate(() -> movement(parts)).limit(dice.between(1, 2)).toList();
    Credits credits =
        new Credits(dice.words(), "", dice.words(), dice.words(), "", "", "", "", "", dice.words());
    Matter matter =
        new Matter(
            List.of(),
            List.of(),
            List.of(
                new Matter.Paragraph(dice.styled(), dice.oneIn(2)),
                new Matter.Space(dice.between(1, 3)),
                new Matter.Paragraph(dice.styled(), false),
                new Matter.NewPage()),
            List.of(
                new Matter.Verses(
                    List.of(new Matter.Verse("2.", List.of(dice.styled(), dice.styled()))))));
    return new Book(
        credits,
        null,
        "",
        movements,
        UsualLayouts.page(),
        matter,
        new Environment(List.of(), null, Map.of()));
  }

  private Movement movement(List<String> names) {
    List<Directive> shared = new ArrayList<>();
    Fraction end = structure(shared);
    Bars bars = Bars.of(shared, end);
    Map<Fraction, Key> keys = new HashMap<>();
    bars.all().stream()
        .filter(bar -> bar.start().isZero() || dice.oneIn(6))
        .forEach(bar -> keys.put(bar.start(), key()));
    List<Part> parts = names.stream().map(name -> part(name, bars, keys, shared)).toList();
    return Movement.of(
        dice.oneIn(2) ? "" : dice.oneLine().replace("é", "e"),
        dice.words(),
        parts,
        UsualLayouts.movement(),
        Matter.NONE);
  }

  /** Adds the metres, repeats and other signs of all parts, and gives the movement's end. */
  private Fraction structure(List<Directive> signs) {
    Fraction now = Fraction.ZERO;
    Metre metre = Metre.COMMON;
    int count = dice.between(1, 12);
    int repeat = count > 4 && dice.oneIn(2) ? dice.between(1, count - 4) : -9;
    int passes = dice.between(2, 4);
    for (int bar = 0; bar < count; bar++) {
      List<Sign> here = new ArrayList<>();
      switch (bar - repeat) {
        case 0 -> here.add(new Sign.RepeatStart(passes));
        case 1 -> here.add(new Sign.Ending(1, passes - 1));
        case 2 -> here.add(new Sign.Ending(passes, passes));
        case 3 -> here.add(new Sign.RepeatEnd(true));
        default -> here.addAll(bar > 0 && dice.oneIn(4) ? List.of(barline()) : List.of());
      }
      if (bar == 0 || dice.oneIn(5)) {
        metre = metre();
        here.add(metre);
      }
      Fraction length = metre.barLength();
      if (dice.oneIn(bar == 0 ? 3 : 12)) {
        length = Fraction.of(dice.between(1, 9), 8);
        here.add(new Sign.Partial(length));
      }
      if (dice.oneIn(3)) {
        here.add(signOfScore());
      }
      for (Sign sign : here) {
        signs.add(new Directive(now, sign, Span.NOWHERE));
      }
      if (dice.oneIn(6)) {
        signs.add(
            new Directive(
                now.plus(length.times(Fraction.of(dice.between(1, 5), 6))), tempo(), Span.NOWHERE));
      }
      now = now.plus(length);
    }
    if (dice.oneIn(2)) {
      signs.add(new Directive(now, barline(), Span.NOWHERE));
    }
    return now;
  }

  private Barline barline() {
    return dice.pick(
        List.of(
            Barline.DOUBLE,
            Barline.FINAL,
            Barline.REPEAT_START,
            Barline.REPEAT_END,
            Barline.REPEAT_BOTH,
            Barline.DOTTED,
            Barline.SHORT,
            Barline.INVISIBLE));
  }

  private Metre metre() {
    List<Integer> upper = dice.oneIn(6) ? List.of(3, 2) : List.of(dice.between(2, 6));
    return Metre.of(
        upper,
        1 << dice.between(2, 4),
        dice.pick(EnumSet.complementOf(EnumSet.of(Metre.Style.UNMETERED))));
  }

  private Sign signOfScore() {
    return dice.pick(
        List.of(
            tempo(),
            dice.pick(Sign.Navigation.class),
            dice.pick(Sign.Break.class),
            new Sign.BarNumber(dice.between(1, 40)),
            new Sign.RehearsalMark(dice.between(1, 3)),
            new Sign.RehearsalMark(0, dice.oneLine())));
  }

  private Sign.Tempo tempo() {
    Sign.Speed speed =
        new Sign.Speed(NoteValue.of(dice.between(1, 3), dice.between(0, 1)), dice.between(30, 200));
    return dice.oneIn(3)
        ? new Sign.Tempo("", speed, dice.oneIn(2))
        : new Sign.Tempo(dice.words(), dice.oneIn(2) ? speed : null, true);
  }

  private Key key() {
    return new Key(dice.between(-4, 4), dice.oneIn(4) ? dice.pick(Key.Mode.class) : Key.Mode.MINOR);
  }

  private Part part(String name, Bars bars, Map<Fraction, Key> common, List<Directive> shared) {
    Instrument instrument = Instruments.of(name);
    boolean transposes = name.equals("clarinet") || name.equals("horn");
    Transposition transposition =
        InstrumentKeys.read(transposes ? dice.pick(List.of("A", "B-", "E-", "F")) : "C", instrument)
            .orElseThrow();
    Map<Fraction, List<Sign>> signs = new HashMap<>();
    common.forEach(
        (time, key) ->
            signs.put(
                time,
                new ArrayList<>(List.of(dice.oneIn(6) ? key() : transposition.printed(key)))));
    if (name.equals("horn") && dice.oneIn(2)) {
      signs.clear();
      signs.put(Fraction.ZERO, new ArrayList<>(List.of(Key.C_MAJOR)));
    }
    if (transposes) {
      Objects.requireNonNull(signs.get(Fraction.ZERO)).add(transposition);
    }
    int count = name.equals("organo") ? dice.between(2, 3) : 1;
    // A transposed double accidental may have to be respelled.
    Supplier<RandomVoice> newVoice = () -> new RandomVoice(dice, count, transposes ? 1 : 2);
    List<Staff> staves =
        Stream.generate(() -> staff(bars, signs, newVoice, shared)).limit(count).toList();
    return new Part(name, dice.words(), instrument, staves, UsualLayouts.staff(name));
  }

  private Staff staff(
      Bars bars,
      Map<Fraction, List<Sign>> keys,
      Supplier<RandomVoice> newVoice,
      List<Directive> shared) {
    Map<Integer, RandomVoice> voices = new TreeMap<>();
    RandomVoice first = newVoice.get();
    voices.put(1, first);
    Set<Integer> sounding = Set.of(1);
    for (Bar bar : bars.all()) {
      if (bar.start().isZero() || dice.oneIn(8)) {
        first.sign(
            bar.start(),
            Clef.named(
                    dice.pick(
                        List.of("treble", "bass", "alto", "treble_8", "bass^(8)", "petrucci-c1")))
                .orElseThrow());
      } else if (dice.oneIn(8)) {
        first.sign(bar.start(), new Sign.Ottava(dice.between(-2, 2)));
      }
      keys.getOrDefault(bar.start(), List.of()).forEach(sign -> first.sign(bar.start(), sign));
      if (dice.oneIn(3)) {
        Set<Integer> before = sounding;
        sounding =
            new TreeSet<>(List.of(1, dice.between(1, 2), dice.oneIn(4) ? dice.between(3, 4) : 1));
        for (int number : sounding.size() + before.size() == 2 ? Set.<Integer>of() : sounding) {
          voices
              .computeIfAbsent(number, any -> newVoice.get())
              .sign(bar.start(), new Sign.Stems(sounding.size() == 1 ? 0 : number));
        }
      }
      sounding.forEach(number -> Objects.requireNonNull(voices.get(number)).fill(bar));
    }
    NavigableMap<Fraction, Boolean> endings = new TreeMap<>();
    for (Directive directive : shared) {
      if (directive.sign() instanceof Sign.Ending ending) {
        endings.put(directive.start(), ending.isFirst());
      }
    }
    List<Voice> built = new ArrayList<>();
    voices.forEach((number, voice) -> built.add(EndingTies.carried(voice.build(number), endings)));
    List<Lane> lanes = RandomLanes.of(dice, built);
    built.add(new Voice(Voice.Role.SHARED, 1, List.copyOf(shared)));
    return new Staff(built, lanes);
  }
}
