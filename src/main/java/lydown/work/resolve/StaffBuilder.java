package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.FiguredBass;
import lydown.music.lane.Lane;
import lydown.music.pitch.Interval;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.syntax.Item;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** One staff, or one hand: its voices, which of them is being written, and its lanes. */
final class StaffBuilder {
  private final Findings findings;
  private final NavigableMap<Integer, VoiceBuilder> voices = new TreeMap<>();
  private final Map<Integer, Map<Integer, List<Item.Word>>> stanzasByVoice = new TreeMap<>();
  private final Set<Integer> sounding = new TreeSet<>();
  private final VoiceBuilder cue;
  private final FigureLine figures;
  private final ChordSymbolLine chordSymbols;
  private final Signatures signatures;
  private final Repeats repeats;
  private OctaveChain chain;
  private @Nullable OctaveChain chainBeforeCue;
  private Fraction voicesStart = Fraction.ZERO;
  private int current = 1;

  StaffBuilder(Findings findings, Signatures signatures) {
    this.signatures = signatures;
    chordSymbols = new ChordSymbolLine(findings);
    this.findings = findings;
    cue = new VoiceBuilder(findings);
    figures = new FigureLine(findings);
    repeats = new Repeats(findings, signatures);
    chain = new OctaveChain(findings);
  }

  /** The voice being written. */
  VoiceBuilder voice() {
    return inCue() ? cue : numbered(current);
  }

  OctaveChain chain() {
    return chain;
  }

  FigureLine figures() {
    return figures;
  }

  ChordSymbolLine chordSymbols() {
    return chordSymbols;
  }

  Repeats repeats() {
    return repeats;
  }

  /** The stem direction that the voice has when no cue displaces it. */
  Sign.Stems usualStems() {
    return new Sign.Stems(sounding.isEmpty() ? 0 : current);
  }

  /** A voice that is named again before {@code u:} goes on where it stopped. */
  void switchTo(int number, Span span) {
    leaveCue();
    if (number == 0) {
      unite(span);
      return;
    }
    if (sounding.isEmpty()) {
      voicesStart = numbered(1).now();
    }
    current = number;
    if (sounding.add(number)) {
      voice().skipTo(voicesStart);
      voice().direct(new Sign.Stems(number), span);
    }
  }

  boolean inCue() {
    return chainBeforeCue != null;
  }

  /** Cue notes stay out of the octave chain, so adding a cue moves none of the part's notes. */
  void enterCue() {
    leaveCue();
    cue.skipTo(voice().now());
    chainBeforeCue = chain.copy();
  }

  void leaveCue() {
    chain = Objects.requireNonNullElse(chainBeforeCue, chain);
    chainBeforeCue = null;
  }

  void add(Item.Words words) {
    stanzasByVoice
        .computeIfAbsent(words.voice() == 0 ? current : words.voice(), voice -> new TreeMap<>())
        .computeIfAbsent(words.stanza(), stanza -> new ArrayList<>())
        .addAll(words.words());
  }

  Staff build(boolean withCues, Function<Fraction, Interval> typedToSounding) {
    leaveCue();
    repeats.finish(voice());
    List<Voice> built = new ArrayList<>();
    List<Lane> lanes = new ArrayList<>();
    stanzasByVoice.keySet().forEach(this::numbered);
    voices.forEach(
        (number, builder) -> {
          Voice voice =
              EndingTies.carried(builder.build(Voice.Role.PLAYED, number), signatures.endings());
          built.add(voice);
          stanzasByVoice
              .getOrDefault(number, Map.of())
              .forEach((stanza, words) -> lanes.add(LyricLine.lay(words, stanza, voice, findings)));
        });
    Voice cues = cue.build(Voice.Role.CUE, 1);
    if (withCues && !cues.events().isEmpty()) {
      built.add(cues);
    }
    lanes.add(new FiguredBass(figures.build()));
    lanes.add(chordSymbols.build().transposed(typedToSounding));
    return new Staff(built, lanes);
  }

  private void unite(Span span) {
    Fraction end =
        sounding.stream()
            .map(number -> numbered(number).now())
            .reduce(Fraction.ZERO, Fraction::max);
    current = 1;
    voice().skipTo(end);
    if (!sounding.isEmpty()) {
      voice().direct(new Sign.Stems(0), span);
    }
    sounding.clear();
  }

  /** Not by {@code computeIfAbsent}, whose function would be made anew for each note. */
  private VoiceBuilder numbered(int number) {
    VoiceBuilder voice = voices.get(number);
    if (voice == null) {
      voice = new VoiceBuilder(findings);
      voices.put(number, voice);
    }
    return voice;
  }
}
