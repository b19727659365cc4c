package lydown.musicxml;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import lydown.music.FigureGroup;
import lydown.music.Lyrics;
import lydown.music.Note;
import lydown.music.mark.Mark;
import lydown.music.pitch.Pitch;
import lydown.music.time.NoteValue;

/** MusicXML's words for values, pitches, marks, syllables and figures. */
final class NoteElements {
  private static final List<String> TYPES =
      List.of("long breve whole half quarter eighth 16th 32nd 64th 128th 256th".split(" "));
  private static final List<String> ACCIDENTALS =
      List.of("flat-flat", "flat", "natural", "sharp", "double-sharp");

  /** The group and the element, by LilyPond's name. */
  private static final Map<String, List<String>> MARKS =
      Map.ofEntries(
          entry("staccato", List.of("articulations", "staccato")),
          entry("staccatissimo", List.of("articulations", "staccatissimo")),
          entry("tenuto", List.of("articulations", "tenuto")),
          entry("portato", List.of("articulations", "detached-legato")),
          entry("accent", List.of("articulations", "accent")),
          entry("marcato", List.of("articulations", "strong-accent")),
          entry("trill", List.of("ornaments", "trill-mark")),
          entry("turn", List.of("ornaments", "turn")),
          entry("reverseturn", List.of("ornaments", "inverted-turn")),
          entry("mordent", List.of("ornaments", "mordent")),
          entry("prall", List.of("ornaments", "inverted-mordent")),
          entry("prallprall", List.of("ornaments", "shake")),
          entry("stopped", List.of("technical", "stopped")),
          entry("upbow", List.of("technical", "up-bow")),
          entry("downbow", List.of("technical", "down-bow")),
          entry("flageolet", List.of("technical", "harmonic")),
          entry("open", List.of("technical", "open-string")),
          entry("thumb", List.of("technical", "thumb-position")),
          entry("snappizzicato", List.of("technical", "snap-pizzicato")));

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

  static void addArticulation(Element notations, Mark.Articulation mark) {
    boolean below = mark.placement() == Mark.Placement.BELOW;
    if (mark.name().contains("fermata")) {
      notations.add("fermata").set("type", below ? "inverted" : "upright");
    } else if (mark.name().equals("arpeggio")) {
      notations.add("arpeggiate");
    } else {
      List<String> known = MARKS.get(mark.name());
      Element sign =
          known != null
              ? notations.child(known.get(0)).add(known.get(1))
              : notations.child("articulations").add("other-articulation", mark.name());
      if (mark.placement() != Mark.Placement.AUTO) {
        sign.set("placement", below ? "below" : "above");
      }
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
