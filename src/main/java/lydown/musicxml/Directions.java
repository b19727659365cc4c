package lydown.musicxml;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import lydown.music.mark.Dynamic;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.StyledText;
import lydown.music.sign.Sign;
import org.jspecify.annotations.Nullable;

/** What is written above and below a staff: tempos, jumps, dynamics and words. */
final class Directions {
  private static final String LETTERS = "ABCDEFGHJKLMNOPQRSTUVWXYZ";
  private static final Set<String> DYNAMICS =
      Set.of("p pp ppp pppp ppppp f ff fff ffff fffff mp mf sf sfp fp rfz sfz fz n".split(" "));

  private Directions() {}

  /** Whether the sign is for the whole score, and so stands once above it. */
  static boolean isShared(Sign sign) {
    return sign instanceof Sign.Tempo
        || sign instanceof Sign.Navigation
        || sign instanceof Sign.RehearsalMark;
  }

  /** Whether a sign at a barline belongs to the measure before it. */
  static boolean closes(Sign sign) {
    return sign instanceof Sign.Navigation navigation && !navigation.isTarget();
  }

  static void addTitle(Element measure, String title) {
    above(measure)
        .add("direction-type")
        .add("words", title)
        .set("font-weight", "bold")
        .set("font-size", 14);
  }

  static void addSign(Element measure, Sign sign) {
    if (sign instanceof Sign.Tempo tempo) {
      addTempo(measure, tempo);
    } else if (sign instanceof Sign.Navigation navigation) {
      addNavigation(above(measure), navigation);
    } else if (sign instanceof Sign.RehearsalMark mark) {
      int index = Math.max(0, mark.number() - 1);
      String letter = String.valueOf(LETTERS.charAt(index % LETTERS.length()));
      above(measure)
          .add("direction-type")
          .add("rehearsal", letter.repeat(1 + index / LETTERS.length()));
    } else if (sign instanceof Sign.PartName name && !name.text().isEmpty()) {
      above(measure).add("direction-type").add("words", name.text());
    }
  }

  static void addMark(Element measure, Mark mark, int staff) {
    Element direction = new Element("direction");
    Element content = new Element("direction-type");
    if (mark instanceof Dynamic dynamic) {
      direction.set("placement", dynamic.placement() == Mark.Placement.ABOVE ? "above" : "below");
      if (DYNAMICS.contains(dynamic.kind().letters())) {
        content.add("dynamics").add(dynamic.kind().letters());
      } else {
        content.add("dynamics").add("other-dynamics", dynamic.kind().name());
      }
    } else if (mark instanceof Mark.Text text) {
      direction.set("placement", text.placement() == Mark.Placement.BELOW ? "below" : "above");
      text.text().runs().forEach(run -> addWords(content, run));
    } else if (mark instanceof Mark.Markup markup) {
      direction.set("placement", markup.placement() == Mark.Placement.BELOW ? "below" : "above");
      content.add("words", wordsOf(markup.code().text()));
    }
    direction.addIfFilled(content);
    if (direction.isFilled()) {
      measure.addIfFilled(direction.with("staff", staff));
    }
  }

  /** The start of a hairpin or, with no start, its end. */
  static void addWedge(Element measure, @Nullable LineStart start, int number, int staff) {
    Element direction = measure.add("direction");
    direction.set(
        "placement",
        start != null && start.placement() == Mark.Placement.ABOVE ? "above" : "below");
    Element content = direction.add("direction-type");
    String type =
        start == null
            ? "stop"
            : start.trend() == LineStart.Trend.LOUDER ? "crescendo" : "diminuendo";
    content.add("wedge").set("type", type).set("number", number);
    direction.add("staff", staff);
  }

  private static void addWords(Element content, StyledText.Run run) {
    Element words = content.add("words", run.text()).set("xml:space", "preserve");
    if (run.italic()) {
      words.set("font-style", "italic");
    }
    if (run.bold()) {
      words.set("font-weight", "bold");
    }
  }

  /** LilyPond markup without its commands, Scheme values, braces and quotes. */
  private static String wordsOf(String markup) {
    return markup
        .replaceAll("\\\\[\\w-]+|#'?\\([^)]*\\)|#[^\\s\"]*|[{}\"]", " ")
        .replaceAll("\\s+", " ")
        .strip();
  }

  private static void addTempo(Element measure, Sign.Tempo tempo) {
    Sign.Speed speed = tempo.speed();
    Element direction = new Element("direction").set("placement", "above");
    if (tempo.printed() && !tempo.text().isEmpty()) {
      direction.add("direction-type").add("words", tempo.text()).set("font-weight", "bold");
    }
    if (speed != null) {
      if (tempo.printed()) {
        Element metronome = direction.add("direction-type").add("metronome");
        metronome.add("beat-unit", NoteElements.typeOf(speed.beat()));
        for (int dot = 0; dot < speed.beat().dots(); dot++) {
          metronome.add("beat-unit-dot");
        }
        metronome.add("per-minute", speed.perMinute());
      }
      double quarters = 4 * speed.beat().length().toDouble() * speed.perMinute();
      BigDecimal rounded = BigDecimal.valueOf(quarters).setScale(3, RoundingMode.HALF_UP);
      (tempo.printed() ? direction : measure)
          .add("sound")
          .set("tempo", rounded.stripTrailingZeros().toPlainString());
    }
    measure.addIfFilled(direction);
  }

  private static void addNavigation(Element direction, Sign.Navigation navigation) {
    Element content = direction.add("direction-type");
    switch (navigation) {
      case SEGNO, SEGNO_BELOW -> {
        content.add("segno");
        direction.add("sound").set("segno", "segno");
      }
      case CODA -> {
        content.add("coda");
        direction.add("sound").set("coda", "coda");
      }
      case TO_CODA -> {
        content.add("words", navigation.words());
        direction.add("sound").set("tocoda", "coda");
      }
      case DAL_SEGNO, DAL_SEGNO_AD_LIB, DAL_SEGNO_AL_FINE, DAL_SEGNO_AL_CODA -> {
        content.add("words", navigation.words());
        direction.add("sound").set("dalsegno", "segno");
      }
      case DA_CAPO, DA_CAPO_AL_FINE, DA_CAPO_AL_CODA -> {
        content.add("words", navigation.words());
        direction.add("sound").set("dacapo", "yes");
      }
      case FINE -> {
        content.add("words", "Fine");
        direction.add("sound").set("fine", "yes");
      }
      case END_OF_FIRST_PART -> content.add("words", "Fine della parte prima");
    }
  }

  private static Element above(Element measure) {
    return measure.add("direction").set("placement", "above");
  }
}
