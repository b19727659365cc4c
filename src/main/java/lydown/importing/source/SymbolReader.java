package lydown.importing.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.importing.xml.Tag;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.Harmony;
import lydown.music.pitch.Pitch;
import lydown.text.Table;

/** Reads chord symbols and bass figures. */
final class SymbolReader {
  private static final Table KINDS = MusicXmlWords.TABLE.table("chords");

  private SymbolReader() {}

  static Optional<Harmony> harmony(Tag harmony, Losses.Site site) {
    if (harmony.has("frame")) {
      site.leaveOut(harmony.child("frame"));
    }
    Tag kind = harmony.child("kind");
    if (kind.text().equals("none")
        && List.of("", "N.C.", "NC", "N.C").contains(kind.attribute("text"))) {
      return Optional.of(Harmony.NO_CHORD);
    } else if (!harmony.has("root") || kind.text().equals("none")) {
      site.lose("left out: Roman numerals and other chord symbols with no root");
      return Optional.empty();
    }
    String root = note(harmony.child("root"), "root");
    String bass = harmony.has("bass") ? "/" + note(harmony.child("bass"), "bass") : "";
    List<String> degrees = harmony.children("degree").stream().map(SymbolReader::degree).toList();
    boolean known = KINDS.keys().contains(kind.text());
    String quality = known ? KINDS.text(kind.text()) : kind.attribute("text");
    Optional<Harmony> whole =
        Harmony.parse(
            root
                + quality
                + (degrees.isEmpty() ? "" : "(" + String.join(",", degrees) + ")")
                + bass);
    if (whole.isEmpty()
        || harmony.children("kind").size() > 1
        || (harmony.has("inversion") && bass.isEmpty() && !harmony.text("inversion").equals("0"))) {
      site.lose("chord symbols are simplified");
    }
    return whole.or(() -> Harmony.parse(root + (known ? quality : "") + bass));
  }

  static List<FigureGroup.Figure> figures(Tag group, Losses.Site site) {
    List<FigureGroup.Figure> figures = new ArrayList<>();
    for (Tag figure : group.children("figure")) {
      String signs = figure.text("prefix") + " " + figure.text("suffix");
      if (signs.matches(".*(double|sharp-sharp|flat-flat).*") || group.is("parentheses", "yes")) {
        site.lose("bass figures lose their brackets and double accidentals");
      }
      FigureGroup.Accidental accidental =
          signs.contains("sharp") || signs.contains("plus")
              ? FigureGroup.Accidental.SHARP
              : signs.contains("flat")
                  ? FigureGroup.Accidental.FLAT
                  : signs.contains("natural")
                      ? FigureGroup.Accidental.NATURAL
                      : FigureGroup.Accidental.NONE;
      FigureGroup.Stroke stroke =
          signs.contains("back")
              ? FigureGroup.Stroke.BACKWARD
              : signs.contains("slash") ? FigureGroup.Stroke.FORWARD : FigureGroup.Stroke.NONE;
      int number = Numbers.whole(figure.text("figure-number"), 1, 13, 0);
      Tag line = figure.child("extend");
      boolean blank = number == 0 && accidental == FigureGroup.Accidental.NONE;
      boolean held =
          line.is("type", "continue") || line.is("type", "stop") || (blank && line.exists());
      if (!blank || held) {
        figures.add(new FigureGroup.Figure(number, accidental, stroke, held));
      } else if (figure.has("figure-number")) {
        site.lose("left out: bass figures that are no number from 1 to 13");
      }
    }
    return List.copyOf(figures);
  }

  private static String note(Tag tag, String name) {
    if (!tag.has(name + "-step")) {
      throw tag.fault("this <" + name + "> lacks its <" + name + "-step>");
    }
    return Harmony.name(
        new Pitch(
            4,
            NoteReader.step(tag.child(name + "-step")),
            Numbers.whole(tag.text(name + "-alter"), -2, 2, 0)));
  }

  private static String degree(Tag degree) {
    int alteration = Numbers.whole(degree.text("degree-alter"), -2, 2, 0);
    String number = degree.text("degree-value");
    if (degree.text("degree-type").equals("subtract")) {
      return "no" + number;
    }
    return (alteration == 0 ? "add" : alteration < 0 ? "b" : "#") + number;
  }
}
