package lydown.musicxml;

import java.util.List;
import lydown.music.Note;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.Lyrics;
import lydown.music.mark.Articulation;
import lydown.music.mark.Mark;
import lydown.music.mark.Ornament;
import lydown.music.pitch.Pitch;
import lydown.music.time.NoteValue;

/** MusicXML's words for values, pitches, marks, syllables and figures. */
final class NoteElements {
  private static final List<String> TYPES =
      List.of("long breve whole half quarter eighth 16th 32nd 64th 128th 256th".split(" "));
  private static final List<String> ACCIDENTALS =
      List.of("flat-flat", "flat", "natural", "sharp", "double-sharp");

  private NoteElements() {}

  static String typeOf(NoteValue value) {
    return TYPES.get(value.log() - NoteValue.LONGEST);
  }

  static void addPitch(Element note, Pitch pitch) {
    Element element = note.add("pitch").with("step", Character.toUpperCase(pitch.letter()));
    if (pitch.alteration() != 0) {
      element.add("alter", pitch.alteration());
    }
    element.add("octave", Math.max(0, Math.min(9, pitch.octave())));
  }

  static void addAccidental(Element note, Note.Head head) {
    int alteration = Math.max(-2, Math.min(2, head.pitch().alteration()));
    Element accidental = note.add("accidental", ACCIDENTALS.get(alteration + 2));
    switch (head.accidental()) {
      case FORCED -> accidental.set("cautionary", "yes");
      case CAUTIONARY -> accidental.set("cautionary", "yes").set("parentheses", "yes");
      case FICTA -> accidental.set("editorial", "yes");
      case AS_NEEDED -> {}
    }
  }

  static void addMark(Element notations, Mark mark) {
    if (mark instanceof Mark.Fermata fermata) {
      notations
          .add("fermata")
          .set("type", fermata.placement() == Mark.Placement.BELOW ? "inverted" : "upright");
    } else if (mark instanceof Mark.Arpeggio) {
      notations.add("arpeggiate");
    } else if (mark instanceof Articulation it) {
      addSymbol(notations, it.kind().musicXml(), it.kind().name(), it.placement());
    } else if (mark instanceof Ornament it) {
      addSymbol(
          notations,
          it.kind().musicXml().isEmpty() ? "" : "ornaments/" + it.kind().musicXml(),
          it.kind().name(),
          it.placement());
    }
  }

  private static void addSymbol(
      Element notations, String path, String name, Mark.Placement placement) {
    String[] steps = path.split("/", -1);
    Element sign =
        path.isEmpty()
            ? notations.child("articulations").add("other-articulation", name)
            : notations.child(steps[0]).add(steps[1]);
    if (placement != Mark.Placement.AUTO) {
      sign.set("placement", placement == Mark.Placement.BELOW ? "below" : "above");
    }
  }

  static void addSyllable(Element note, int stanza, Lyrics.Syllable syllable, boolean continues) {
    String opening = syllable.hyphen() ? "begin" : "single";
    String following = syllable.hyphen() ? "middle" : "end";
    Element lyric =
        note.add("lyric")
            .set("number", stanza)
            .with("syllabic", continues ? following : opening)
            .with("text", syllable.text());
    if (syllable.extender()) {
      lyric.add("extend");
    }
  }

  /** With no figures, it holds a place. */
  static void addFigures(Element measure, List<FigureGroup.Figure> figures, long duration) {
    Element group = measure.add("figured-bass");
    for (FigureGroup.Figure figure : figures) {
      Element element = group.add("figure");
      if (figure.held()) {
        element.add("extend").set("type", "continue");
        continue;
      }
      String accidental =
          switch (figure.accidental()) {
            case SHARP -> "sharp";
            case FLAT -> "flat";
            case NATURAL -> "natural";
            case NONE -> "";
          };
      String suffix =
          switch (figure.stroke()) {
            case BACKWARD -> "back-slash";
            case FORWARD -> "slash";
            case NONE -> figure.number() > 0 ? accidental : "";
          };
      if (!accidental.isEmpty() && !accidental.equals(suffix)) {
        element.add("prefix", accidental);
      }
      if (figure.number() > 0) {
        element.add("figure-number", figure.number());
      }
      if (!suffix.isEmpty()) {
        element.add("suffix", suffix);
      }
    }
    if (figures.isEmpty()) {
      group.add("figure");
    }
    group.add("duration", Math.max(1, duration));
  }
}
