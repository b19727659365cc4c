package lydown.importing.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lydown.importing.xml.Tag;
import lydown.music.mark.Articulation;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Placement;
import lydown.music.mark.Ornament;
import lydown.music.sign.Sign;
import lydown.music.time.Rhythm;
import lydown.text.Table;
import org.jspecify.annotations.Nullable;

/** Reads the {@code notations} of one note. */
final class NotationReader {
  private static final Table NEAREST = MusicXmlWords.TABLE.table("nearest");
  private static final Map<String, Mark> BY_ELEMENT = byElement();

  private final Losses.Site site;
  private final List<Mark> marks = new ArrayList<>();
  private final List<LinePoint> lines = new ArrayList<>();
  private final List<Rhythm.Tuplet> tupletStarts = new ArrayList<>();
  private Sign.@Nullable Breath breath;
  private boolean tied;
  private boolean ficta;
  private boolean alternates;
  private int strokes = -1;
  private int tupletStops;

  NotationReader(Losses.Site site) {
    this.site = site;
  }

  void read(Tag notations) {
    boolean hidden = notations.is("print-object", "no");
    for (Tag tag : notations.children()) {
      switch (tag.name()) {
        case "tied" -> tie(tag);
        case "slur" -> line(tag, LineStart.SLUR);
        case "tuplet" -> tuplet(tag);
        case "accidental-mark" -> ficta = true;
        case "footnote", "level" -> {}
        case "articulations", "ornaments", "technical" ->
            tag.children().forEach(sign -> sign(sign, hidden));
        default -> sign(tag, hidden);
      }
    }
  }

  void add(Mark mark) {
    marks.add(mark);
  }

  Notations notations() {
    if (lines.stream().anyMatch(point -> !point.isSlur() && point.start() != null)) {
      // The line brings its own "tr".
      marks.remove(BY_ELEMENT.get("trill-mark"));
    }
    return new Notations(
        List.copyOf(marks),
        List.copyOf(lines),
        breath,
        tied,
        ficta,
        alternates,
        strokes,
        List.copyOf(tupletStarts),
        tupletStops);
  }

  static Mark fermata(Tag tag) {
    Mark.Fermata.Length length =
        switch (tag.text()) {
          case "double-angled" -> Mark.Fermata.Length.VERY_SHORT;
          case "angled", "half-curve" -> Mark.Fermata.Length.SHORT;
          case "square", "double-dot" -> Mark.Fermata.Length.LONG;
          case "double-square" -> Mark.Fermata.Length.VERY_LONG;
          default -> Mark.Fermata.Length.USUAL;
        };
    return new Mark.Fermata(length, tag.is("type", "inverted") ? Placement.BELOW : Placement.AUTO);
  }

  private void sign(Tag tag, boolean hidden) {
    if (tag.name().equals("tremolo")) {
      tremolo(tag);
      return;
    } else if (hidden || tag.is("print-object", "no")) {
      site.lose("left out: invisible signs");
      return;
    }
    switch (tag.name()) {
      case "fermata" -> marks.add(fermata(tag));
      case "dynamics" ->
          marks.addAll(Wording.dynamics(tag, site).asDynamics(tag.is("placement", "above")));
      case "arpeggiate" ->
          marks.add(
              tag.is("direction", "down")
                  ? Mark.Arpeggio.ARROW_DOWN
                  : tag.is("direction", "up") ? Mark.Arpeggio.ARROW_UP : Mark.Arpeggio.PLAIN);
      case "glissando", "slide" -> {
        if (tag.is("type", "start")) {
          marks.add(Mark.Link.GLISSANDO);
        }
      }
      case "wavy-line" -> line(tag, LineStart.of(LineKind.TRILL));
      case "breath-mark" -> breath = Sign.Breath.COMMA;
      case "caesura" -> breath = Sign.Breath.CAESURA;
      case "accidental-mark" -> accidentalOnOrnament(tag);
      case "fingering", "pluck" -> finger(tag);
      default -> named(tag);
    }
  }

  private void named(Tag tag) {
    Mark known = BY_ELEMENT.get(tag.name());
    String nearest = NEAREST.text(tag.name());
    if (known != null) {
      boolean longer = tag.is("long", "yes") && tag.name().endsWith("mordent");
      marks.add(
          longer
              ? Ornament.of(
                  tag.name().equals("mordent") ? "prallmordent" : "prallprall", Placement.AUTO)
              : known);
    } else if (nearest.isEmpty()) {
      site.leaveOut(tag);
    } else {
      marks.add(
          Ornament.KINDS.containsKey(nearest)
              ? Ornament.of(nearest, Placement.AUTO)
              : Articulation.of(nearest, Placement.AUTO));
      if (!nearest.equals(tag.name())) {
        site.lose("<" + tag.name() + "> becomes \\" + nearest);
      }
    }
  }

  /** Text stands above an ornament, and so can be its upper accidental. */
  private void accidentalOnOrnament(Tag tag) {
    String sign = Wording.accidental(tag.text());
    if (sign.isEmpty() || tag.is("placement", "below")) {
      site.leaveOut(tag);
    } else {
      marks.add(new Wording(sign, false, false).asText(true));
    }
  }

  private void finger(Tag tag) {
    String text = Wording.clean(tag.text(), site);
    if (text.matches("[0-5]")) {
      marks.add(new Mark.Fingering(Integer.parseInt(text)));
    } else if (!text.isEmpty()) {
      marks.add(new Wording(text, false, false).asText(!tag.is("placement", "below")));
    }
  }

  private void tie(Tag tag) {
    tied |= tag.is("type", "start");
    if (tag.is("type", "let-ring")) {
      marks.add(Mark.Link.TIE_LEAVING);
    }
  }

  private void line(Tag tag, LineStart start) {
    if (tag.is("type", "start")) {
      lines.add(LinePoint.of(tag, start));
      if (List.of("dashed", "dotted").contains(tag.attribute("line-type"))) {
        marks.add(Editorial.SLUR);
      }
    } else if (tag.is("type", "stop")) {
      lines.add(LinePoint.of(tag, null));
    }
  }

  private void tuplet(Tag tag) {
    if (tag.is("type", "start")) {
      int actual = Numbers.whole(tag.child("tuplet-actual").text("tuplet-number"), 1, 999, 1);
      tupletStarts.add(
          new Rhythm.Tuplet(
              actual,
              Numbers.whole(tag.child("tuplet-normal").text("tuplet-number"), 1, 999, actual)));
    } else if (tag.is("type", "stop")) {
      tupletStops++;
    }
  }

  private void tremolo(Tag tag) {
    alternates = tag.is("type", "start") || tag.is("type", "stop");
    if (!tag.is("type", "stop")) {
      strokes = tag.is("type", "unmeasured") ? 3 : Numbers.whole(tag.text(), 0, 8, 3);
    }
  }

  /** The command table, read the other way than the export reads it. */
  private static Map<String, Mark> byElement() {
    Map<String, Mark> marks = new HashMap<>();
    Articulation.KINDS
        .values()
        .forEach(
            kind ->
                marks.putIfAbsent(
                    kind.musicXml().substring(kind.musicXml().indexOf('/') + 1),
                    new Articulation(kind, Placement.AUTO)));
    Ornament.KINDS
        .values()
        .forEach(kind -> marks.putIfAbsent(kind.musicXml(), new Ornament(kind, Placement.AUTO)));
    return Map.copyOf(marks);
  }
}
