package lydown.printer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.lane.ChordSymbols;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.FiguredBass;
import lydown.music.lane.Harmony;
import lydown.music.lane.Lane;
import lydown.music.lane.Lyrics;
import lydown.music.time.Fraction;
import lydown.text.Span;

/** Makes up words, figures and chord symbols for a staff's voices. */
final class RandomLanes {
  private RandomLanes() {}

  static List<Lane> of(Dice dice, List<Voice> voices) {
    List<Lane> lanes = new ArrayList<>();
    for (Voice voice : voices) {
      for (int stanza = dice.between(0, 2); stanza > 0; stanza--) {
        lanes.add(new Lyrics(voice.number(), stanza, syllables(dice, voice)));
      }
    }
    List<FigureGroup> groups = new ArrayList<>();
    List<ChordSymbols.Symbol> symbols = new ArrayList<>();
    for (Event event : voices.get(0).events()) {
      for (int third = 0; third < 3 && !event.length().isZero(); third++) {
        Fraction share = event.length().times(Fraction.of(1, 3));
        Fraction time = event.start().plus(share.times(third));
        if (dice.oneIn(12)) {
          groups.add(
              new FigureGroup(
                  time,
                  share,
                  Stream.generate(() -> figure(dice)).limit(dice.between(1, 3)).toList(),
                  Span.NOWHERE));
        }
        if (dice.oneIn(12)) {
          String name = dice.pick(List.of("C", "F#m7b5", "Bb7(#9)/D", "N.C.", "C6/9"));
          symbols.add(
              new ChordSymbols.Symbol(time, Harmony.parse(name).orElseThrow(), Span.NOWHERE));
        }
      }
    }
    lanes.add(new FiguredBass(groups));
    lanes.add(new ChordSymbols(symbols));
    return lanes;
  }

  private static List<Lyrics.Syllable> syllables(Dice dice, Voice voice) {
    List<Lyrics.Syllable> syllables = new ArrayList<>();
    List<Note> notes = voice.syllabicNotes().stream().filter(note -> !note.isHeldOver()).toList();
    for (int at = dice.between(0, 2); at < notes.size(); at += dice.oneIn(5) ? 2 : 1) {
      boolean hyphen = dice.oneIn(2);
      boolean extender = dice.oneIn(4);
      int holds = (hyphen || extender) && at + 1 < notes.size() ? dice.between(0, 1) : 0;
      syllables.add(
          new Lyrics.Syllable(
              notes.get(at).start(),
              dice.oneIn(4) ? "e" + Lyrics.ELISION + "a" : dice.oneLine(),
              hyphen,
              extender,
              holds,
              dice.oneIn(8) ? "2." : "",
              Span.NOWHERE));
      at += holds;
    }
    return syllables;
  }

  private static FigureGroup.Figure figure(Dice dice) {
    return dice.oneIn(3)
        ? new FigureGroup.Figure(
            0,
            dice.pick(EnumSet.complementOf(EnumSet.of(FigureGroup.Accidental.NONE))),
            FigureGroup.Stroke.NONE,
            false)
        : new FigureGroup.Figure(
            dice.between(2, 9),
            dice.pick(FigureGroup.Accidental.class),
            dice.pick(FigureGroup.Stroke.class),
            false);
  }
}
