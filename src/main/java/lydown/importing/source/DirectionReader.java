package lydown.importing.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.importing.xml.Tag;
import lydown.music.mark.LineKind;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.mark.Mark.Placement;
import lydown.music.sign.Sign;
import lydown.music.sign.Sign.Navigation;
import lydown.music.time.NoteValue;
import org.jspecify.annotations.Nullable;

/** Reads one {@code direction}: words, dynamics, tempos, jumps and the ends of lines. */
final class DirectionReader {
  private static final Pattern JUMP =
      Pattern.compile(
          "(?i)(?:(\\p{L}+) )??(?:(d\\.? ?c\\.?|da capo)|d\\.? ?s\\.?|dal segno)(?:,? ?al (fine|coda))?\\.?");
  private static final Pattern HEADING =
      Pattern.compile("(?s)(?:[IVX]{1,5}|(?:No\\.? ?)?\\d{1,2}(?=\\.))(?:[.\\s].*)?");
  private static final Pattern SWELL =
      Pattern.compile("(?i)(?:(cres(?:c(?:endo)?)?)|(decresc(?:endo)?)|dim(?:in(?:uendo)?)?)\\.?");
  private static final int HEADING_POINTS = 14;

  private final Tag direction;
  private final SourceBar bar;
  private final Placed<Tag> place;
  private final boolean above;
  private final List<Tag> words = new ArrayList<>();
  private final List<Tag> dashes = new ArrayList<>();
  private Sign.@Nullable Speed metronome;

  DirectionReader(Tag direction, SourceBar bar, BarClock clock) {
    this.direction = direction;
    this.bar = bar;
    place =
        new Placed<>(
            clock.now(),
            clock.ticks(direction.child("offset")),
            BarReader.staffOf(direction),
            direction.text("voice"),
            direction);
    above = isAbove(direction);
  }

  void read() {
    for (Tag type : direction.children("direction-type")) {
      for (Tag tag : type.children()) {
        if (tag.is("print-object", "no")) {
          bar.site.lose("left out: invisible signs");
        } else {
          element(tag);
        }
      }
    }
    Wording wording = Wording.of(words, bar.site);
    if (!dashes.isEmpty()) {
      dashes.forEach(tag -> dashedLine(tag, wording));
    }
    boolean taken = dashes.stream().anyMatch(tag -> tag.is("type", "start"));
    meaning(taken ? new Wording("", false, false) : wording);
    sound(direction.child("sound"), place, bar);
  }

  /** A speed for playback alone. Jumps are taken from what is printed. */
  static void sound(Tag sound, Placed<?> place, SourceBar bar) {
    int quarters = Numbers.whole(sound.attribute("tempo"), 1, 999, 0);
    if (quarters > 0) {
      bar.signs.add(
          place.with(new Sign.Tempo("", new Sign.Speed(NoteValue.QUARTER, quarters), false)));
    }
    if (sound.has("swing") && !sound.child("swing").has("straight")) {
      bar.site.leaveOut(sound.child("swing"));
    }
  }

  private void element(Tag tag) {
    switch (tag.name()) {
      case "words" -> words(tag);
      case "dynamics" -> Wording.dynamics(tag, bar.site).asDynamics(above).forEach(this::mark);
      case "wedge" -> wedge(tag);
      case "dashes", "bracket" -> dashes.add(tag);
      case "pedal" -> pedal(tag);
      case "octave-shift" -> ottava(tag);
      case "metronome" -> metronome(tag);
      case "segno" -> sign(Navigation.SEGNO);
      case "coda" -> coda();
      case "rehearsal" -> rehearsal(Wording.clean(tag.text(), bar.site));
      default -> bar.site.leaveOut(tag);
    }
  }

  /** Finale's expressions are often one letter of a music font, and Sibelius hides its commands. */
  private void words(Tag tag) {
    if (tag.text().startsWith("~")) {
      bar.site.lose("left out: invisible signs");
    } else if (!Wording.isUnknownSign(tag)
        || direction.children("direction-type").stream()
                .mapToInt(type -> type.children().size())
                .sum()
            > 1) {
      words.add(tag);
    } else {
      switch (tag.text()) {
        case "%" -> sign(Navigation.SEGNO);
        case "Þ", "ﬁ" -> coda();
        case "U" -> mark(new Mark.Fermata(Mark.Fermata.Length.USUAL, Placement.AUTO));
        case "u" -> mark(new Mark.Fermata(Mark.Fermata.Length.USUAL, Placement.BELOW));
        default -> bar.site.lose("left out: symbols from a music font");
      }
    }
  }

  /** With no number it is an equation of two notes, or the number follows as words. */
  private void metronome(Tag tag) {
    if (!TempoWords.spelled(tag).isEmpty()) {
      words.add(tag);
    } else {
      metronome = TempoWords.read(tag, bar.site).orElse(metronome);
    }
  }

  private void coda() {
    sign(
        direction.child("sound").attribute("tocoda").isEmpty()
            ? Navigation.CODA
            : Navigation.TO_CODA);
  }

  private void meaning(Wording wording) {
    TempoWords tempo = TempoWords.of(wording.text());
    Sign.Speed speed = metronome != null ? metronome : tempo.speed();
    if (speed != null) {
      sign(new Sign.Tempo(tempo.words(), speed, true));
    } else if (wording.text().isEmpty() || jump(Wording.oneLine(wording.text()))) {
      return;
    } else if (wording.hasDynamic() && !wording.namesTempo()) {
      wording.asDynamics(above).forEach(this::mark);
    } else if (isHeading(wording)) {
      bar.heading = place.with(wording.asText(true));
    } else if (isTempo(wording) && !tempo.words().isEmpty()) {
      sign(new Sign.Tempo(tempo.words(), null, true));
    } else {
      mark(wording.asText(above));
    }
  }

  private boolean isHeading(Wording wording) {
    boolean large =
        Numbers.whole(words.get(0).attribute("font-size"), 1, 999, 0) >= HEADING_POINTS
            && !wording.namesTempo();
    return above
        && bar.heading == null
        && place.at().isZero()
        && (large || HEADING.matcher(wording.text()).matches());
  }

  /**
   * Programs write a text for the whole system into the top part alone, but every player needs it.
   */
  private boolean isTempo(Wording wording) {
    boolean onTop = above && bar.site.part() == 0 && place.staff() == 0;
    boolean ofSystem =
        direction.attribute("system").endsWith("top")
            || direction.is("directive", "yes")
            // Sibelius tells its tempo style only by the bold type.
            || (wording.bold()
                && !wording.italic()
                && place.at().isZero()
                && Character.isUpperCase(wording.text().charAt(0)));
    return !direction.child("sound").attribute("tempo").isEmpty()
        || words.stream().anyMatch(tag -> tag.name().equals("metronome"))
        || (above && wording.namesTempo())
        || (onTop && (ofSystem || wording.changesTempo()));
  }

  private boolean jump(String text) {
    Matcher jump = JUMP.matcher(text);
    if (jump.matches()) {
      String goal = Objects.toString(jump.group(3), "").toUpperCase(Locale.ROOT);
      sign(
          Navigation.valueOf(
              (jump.group(2) != null ? "DA_CAPO" : "DAL_SEGNO")
                  + (goal.isEmpty() ? "" : "_AL_" + goal)));
      if (jump.group(1) != null) {
        mark(new Wording(jump.group(1), true, false).asText(above));
      }
      // A sign beside the words only illustrates them.
      bar.signs.remove(place.with(Navigation.SEGNO));
      bar.signs.remove(place.with(Navigation.CODA));
    } else if (text.matches("(?i)fine\\.?")) {
      sign(Navigation.FINE);
    } else if (text.matches("(?i)(to|al) coda\\.?")) {
      bar.signs.remove(place.with(Navigation.CODA));
      sign(Navigation.TO_CODA);
    } else {
      return text.equalsIgnoreCase("coda") && bar.signs.contains(place.with(Navigation.CODA));
    }
    return true;
  }

  private void rehearsal(String label) {
    // LilyPond's letters skip the I.
    int letter = label.length() == 1 ? "ABCDEFGHJKLMNOPQRSTUVWXYZ".indexOf(label.charAt(0)) : -1;
    if (letter >= 0) {
      sign(new Sign.RehearsalMark(letter + 1));
    } else if (!label.isEmpty()) {
      sign(new Sign.RehearsalMark(0, Wording.oneLine(label)));
    }
  }

  private void wedge(Tag tag) {
    switch (tag.attribute("type")) {
      case "crescendo" ->
          line(tag, LineStart.of(LineKind.SWELL, LineStart.Trend.LOUDER, "", side()));
      case "diminuendo" ->
          line(tag, LineStart.of(LineKind.SWELL, LineStart.Trend.SOFTER, "", side()));
      case "stop" -> line(tag, null);
      default -> {}
    }
  }

  private void dashedLine(Tag tag, Wording wording) {
    if (tag.is("type", "stop")) {
      line(tag, null);
    } else if (tag.is("type", "start")) {
      String text = Wording.oneLine(wording.text());
      Matcher swell = SWELL.matcher(text);
      if (swell.matches()) {
        boolean louder = swell.group(1) != null;
        String usual = louder ? "cresc." : swell.group(2) != null ? "decresc." : "dim.";
        line(
            tag,
            LineStart.of(
                LineKind.SWELL,
                louder ? LineStart.Trend.LOUDER : LineStart.Trend.SOFTER,
                usual,
                side()));
      } else {
        boolean dashed = tag.name().equals("dashes") || tag.is("line-type", "dashed");
        line(
            tag,
            LineStart.of(
                dashed ? LineKind.TEXT : LineKind.BRACKET,
                LineStart.Trend.NONE,
                text,
                above ? Placement.AUTO : Placement.BELOW));
      }
    }
  }

  private void pedal(Tag tag) {
    switch (tag.attribute("type")) {
      case "start", "change", "resume" -> line(tag, LineStart.of(LineKind.SUSTAIN));
      case "sostenuto" -> line(tag, LineStart.of(LineKind.SOSTENUTO));
      case "stop", "discontinue" -> line(tag, null);
      default -> {}
    }
  }

  /** MusicXML tells which way the notes are moved on the page. */
  private void ottava(Tag tag) {
    int octaves = Math.max(1, Math.min(3, Numbers.whole(tag.attribute("size"), 1, 99, 8) / 7));
    switch (tag.attribute("type")) {
      case "down" -> sign(new Sign.Ottava(octaves));
      case "up" -> sign(new Sign.Ottava(-octaves));
      case "stop" -> sign(new Sign.Ottava(0));
      default -> {}
    }
  }

  private Placement side() {
    return above ? Placement.ABOVE : Placement.AUTO;
  }

  private void line(Tag tag, @Nullable LineStart start) {
    bar.lines.add(place.with(LinePoint.of(tag, start)));
  }

  private void mark(Mark mark) {
    bar.marks.add(place.with(mark));
  }

  private void sign(Sign sign) {
    bar.signs.add(place.with(sign));
  }

  /** Sibelius often gives only a height, which is measured up from the top line. */
  private static boolean isAbove(Tag direction) {
    if (!direction.attribute("placement").isEmpty()) {
      return direction.is("placement", "above");
    }
    return direction.child("direction-type").children().stream()
        .findFirst()
        .map(
            first ->
                Numbers.decimal(first.attribute("default-y"))
                    .map(height -> height.toDouble() > -20)
                    .orElse(first.name().equals("words")))
        .orElse(false);
  }
}
