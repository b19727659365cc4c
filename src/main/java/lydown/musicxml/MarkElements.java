package lydown.musicxml;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.mark.Articulation;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Editorial;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Ornament;
import lydown.music.mark.Remark;
import lydown.music.mark.StyledText;
import lydown.music.notation.DrawnLine;
import lydown.music.notation.Joins;
import lydown.music.notation.TimedMark;
import lydown.music.time.NoteValue;

/** Places one voice's marks. */
final class MarkElements implements Mark.Visitor {
  private static final int MOST_STROKES = 8;
  private static final Pattern DYNAMICS =
      Pattern.compile("p{1,6}|f{1,6}|m[pf]|sf(?:pp?|zp?|fz)?|f[pz]|rfz?|n|pf");

  private final VoicePlaces places;
  private final LineElements lines;
  private final Joins joins;
  private final TimedMark timed;

  private MarkElements(LineElements lines, Joins joins, TimedMark timed) {
    this.places = lines.places();
    this.lines = lines;
    this.joins = joins;
    this.timed = timed;
  }

  /** All but the pedals, which are the whole part's. */
  static void place(List<Event> events, Joins joins, LineElements lines) {
    for (TimedMark timed : TimedMark.in(events)) {
      if (!lines.places().repeats(timed)) {
        timed.mark().accept(new MarkElements(lines, joins, timed));
      }
    }
    DrawnLine.in(events).stream().filter(line -> !line.kind().isPedal()).forEach(lines::add);
    lines.addGraceSlurs(events);
  }

  @Override
  public void visit(Mark.Link link) {
    switch (link) {
      case GLISSANDO -> joins.next(timed.event()).ifPresent(this::addGlissando);
      case TIE_LEAVING ->
          places.attach(
              timed.event().end(),
              timed.event(),
              (notations, piece, head) -> notations.add("tied").set("type", "let-ring"));
      // Joins and Beams follow these.
      case TIE, TIE_ARRIVING, NO_BEAM -> {}
    }
  }

  /** {@link LineElements} writes it, together with its end. */
  @Override
  public void visit(LineStart start) {}

  @Override
  public void visit(LineEnd end) {}

  @Override
  public void visit(Articulation articulation) {
    String[] path = articulation.kind().musicXml().split("/", -1);
    attach(
        notations ->
            (path.length == 2
                    ? notations.child(path[0]).add(path[1])
                    : notations
                        .child("articulations")
                        .add("other-articulation", articulation.kind().name()))
                .placed(articulation.placement()));
  }

  @Override
  public void visit(Ornament ornament) {
    String element = ornament.kind().musicXml();
    boolean delayed = timed.time().isAfter(timed.event().start()) && element.endsWith("turn");
    attach(
        notations ->
            (element.isEmpty()
                    ? notations.child("ornaments").add("other-ornament", ornament.kind().name())
                    : notations.child("ornaments").add(delayed ? "delayed-" + element : element))
                .placed(ornament.placement()));
  }

  @Override
  public void visit(Dynamic dynamic) {
    String letters = dynamic.kind().letters();
    Element dynamics = insert(dynamic.placement(), false).add("dynamics");
    if (DYNAMICS.matcher(letters).matches()) {
      dynamics.add(letters);
    } else {
      dynamics.add("other-dynamics", letters);
    }
  }

  @Override
  public void visit(Mark.Fermata fermata) {
    String shape =
        switch (fermata.length()) {
          case VERY_SHORT -> "double-angled";
          case SHORT -> "angled";
          case USUAL -> "";
          case LONG -> "square";
          case VERY_LONG -> "double-square";
        };
    attach(
        it ->
            it.add("fermata", shape)
                .set("type", fermata.placement() == Mark.Placement.BELOW ? "inverted" : "upright"));
  }

  @Override
  public void visit(Mark.Arpeggio arpeggio) {
    places.attach(
        timed.time(),
        timed.event(),
        (notations, piece, head) -> {
          Element element = notations.add("arpeggiate");
          if (arpeggio != Mark.Arpeggio.PLAIN) {
            element.set("direction", arpeggio == Mark.Arpeggio.ARROW_UP ? "up" : "down");
          }
        });
  }

  /** Each piece of a note has its own strokes, so {@link VoiceElements} writes them. */
  @Override
  public void visit(Mark.Tremolo tremolo) {}

  @Override
  public void visit(Mark.Fingering fingering) {
    attach(notations -> notations.child("technical").add("fingering", fingering.finger()));
  }

  @Override
  public void visit(Mark.Text text) {
    Element content = insert(text.placement(), true);
    for (StyledText.Run run : text.text().runs()) {
      Element words = addWords(content, run.text(), text.alignment()).set("xml:space", "preserve");
      if (run.italic()) {
        words.set("font-style", "italic");
      }
      if (run.bold()) {
        words.set("font-weight", "bold");
      }
    }
  }

  @Override
  public void visit(Mark.Markup markup) {
    String words = markup.words();
    if (!words.isEmpty()) {
      addWords(insert(markup.placement(), true), words, markup.alignment());
    }
  }

  /** It changes the element of what it speaks of, where MusicXML has a way. */
  @Override
  public void visit(Editorial editorial) {}

  /** A remark is on the page only as a footnote. */
  @Override
  public void visit(Remark remark) {
    if (!remark.footnote().isEmpty()) {
      String text =
          remark.text().runs().stream().map(StyledText.Run::text).collect(Collectors.joining());
      Direction direction = new Direction(true, places.staff()).withFootnote(text);
      direction.content().add("words", "*)");
      places.inserts().add(places.momentOf(timed.time(), timed.event()), direction);
    }
  }

  /** Only LilyPond knows what it means. */
  @Override
  public void visit(Mark.Foreign foreign) {}

  /** A {@link TimedMark} is never delayed. */
  @Override
  public void visit(Mark.Delayed delayed) {}

  /** The strokes are those that the note's own flags or beams do not give. */
  static void addTremolo(Element notations, String type, Mark.Tremolo tremolo, NoteValue drawn) {
    int strokes = tremolo.log() - Math.max(NoteValue.QUARTER.log(), drawn.log());
    notations
        .child("ornaments")
        .add("tremolo", Math.max(0, Math.min(MOST_STROKES, strokes)))
        .set("type", type);
  }

  private void addGlissando(Note to) {
    if (timed.event() instanceof Note from) {
      int count = Math.min(from.heads().size(), to.heads().size());
      places.attach(from.end(), from, glissando("start", count));
      places.attach(to.start(), to, glissando("stop", count));
    }
  }

  private VoicePlaces.Notation glissando(String type, int heads) {
    return (notations, piece, head) -> {
      if (head < heads) {
        notations
            .add("glissando")
            .set("type", type)
            .set("number", lines.numberOf("glissando", head))
            .set("line-type", "solid");
      }
    };
  }

  private static Element addWords(Element content, String text, Mark.Alignment alignment) {
    Element words = content.add("words", text);
    return switch (alignment) {
      case LEFT -> words;
      case CENTRE -> words.set("justify", "center");
      case RIGHT -> words.set("justify", "right");
    };
  }

  private void attach(Consumer<Element> writer) {
    places.attach(timed.time(), timed.event(), VoicePlaces.once(writer));
  }

  private Element insert(Mark.Placement placement, boolean usuallyAbove) {
    Direction direction = Direction.at(placement, usuallyAbove, places.staff());
    places.inserts().add(places.momentOf(timed.time(), timed.event()), direction);
    return direction.content();
  }
}
