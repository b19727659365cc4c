package lydown.musicxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lydown.music.lane.ChordSymbols;
import lydown.music.lane.FiguredBass;
import lydown.music.lane.Lane;
import lydown.music.lane.Lyrics;
import lydown.music.time.Fraction;

/** Writes a staff's lyrics, figures and chord symbols. */
final class LaneElements implements Lane.Visitor {
  private static final String NO_BREAK_SPACE = "\u00a0";

  private record Place(int voice, Fraction time) {}

  private record Sung(int stanza, Lyrics.Syllable syllable, boolean continues) {}

  private final VoicePlaces mainVoice;
  private final Map<Place, List<Sung>> syllables = new HashMap<>();
  private final FigureElements figures = new FigureElements();

  LaneElements(List<Lane> lanes, VoicePlaces mainVoice) {
    this.mainVoice = mainVoice;
    lanes.forEach(lane -> lane.accept(this));
  }

  @Override
  public void visit(Lyrics lyrics) {
    boolean continues = false;
    for (Lyrics.Syllable syllable : lyrics.syllables()) {
      syllables
          .computeIfAbsent(new Place(lyrics.voice(), syllable.start()), place -> new ArrayList<>())
          .add(new Sung(lyrics.stanza(), syllable, continues));
      continues = syllable.hyphen();
    }
  }

  @Override
  public void visit(FiguredBass bass) {
    figures.add(bass.entries());
  }

  @Override
  public void visit(ChordSymbols chords) {
    for (ChordSymbols.Symbol symbol : chords.entries()) {
      mainVoice
          .inserts()
          .add(
              Inserts.Moment.opening(symbol.start()),
              new HarmonyElement(symbol.harmony(), mainVoice.staff()));
    }
  }

  FigureElements figures() {
    return figures;
  }

  void addSyllables(Element note, int voice, Fraction time) {
    syllables.getOrDefault(new Place(voice, time), List.of()).forEach(sung -> add(note, sung));
  }

  /** MusicXML has no element for a stanza's number; programs join it to the syllable by a space. */
  private static void add(Element note, Sung sung) {
    Lyrics.Syllable syllable = sung.syllable;
    Element lyric = note.add("lyric").set("number", sung.stanza);
    if (!syllable.label().isEmpty()) {
      lyric
          .with("syllabic", "single")
          .with("text", syllable.label())
          .with("elision", NO_BREAK_SPACE);
    }
    String[] words = syllable.text().split(Lyrics.ELISION, -1);
    for (int index = 0; index < words.length; index++) {
      if (index > 0) {
        lyric.add("elision", Lyrics.ELISION);
      }
      boolean goesOn = syllable.hyphen() && index == words.length - 1;
      String opening = goesOn ? "begin" : "single";
      String following = goesOn ? "middle" : "end";
      lyric
          .with("syllabic", sung.continues && index == 0 ? following : opening)
          .with("text", words[index]);
    }
    if (syllable.extender()) {
      lyric.add("extend");
    }
  }
}
