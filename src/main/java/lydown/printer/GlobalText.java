package lydown.printer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lydown.music.Bar;
import lydown.music.BarCounter;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Rest;
import lydown.music.sign.Barline;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.music.time.Rhythm;
import lydown.work.settings.Instruments;

/** Writes global music: settings for how it opens, then a line for each moment that has a sign. */
final class GlobalText {
  private final GlobalMusic music;
  private final SettingsText settings = new SettingsText();
  private final List<String> lines = new ArrayList<>();
  private final SignText signs = new SignText(Instruments.of(""));
  private final Durations durations = new Durations();

  /** The bars as a reader knows them so far. */
  private final BarCounter counter = new BarCounter();

  private Fraction now = Fraction.ZERO;

  GlobalText(GlobalMusic music) {
    this.music = music;
    Map<Fraction, List<Event>> moments = new LinkedHashMap<>();
    music
        .events()
        .forEach(
            event -> moments.computeIfAbsent(event.start(), time -> new ArrayList<>()).add(event));
    moments.forEach(this::write);
  }

  SettingsText settings() {
    return settings;
  }

  String music() {
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }

  private void write(Fraction time, List<Event> events) {
    List<String> words = new ArrayList<>(wayTo(time, events));
    now = now.max(time);
    for (Event event : events) {
      if (event instanceof Directive directive) {
        counter.apply(directive.sign(), bar -> {});
        if (!(time.isZero() && isSetting(directive.sign()))) {
          words.add(signs.of(directive.sign()));
        }
      } else if (event instanceof Rest rest && rest.start().equals(now)) {
        words.add(
            durations.change(rest.rhythm())
                + "s"
                + MarkText.of(rest.marks()).after("").stripTrailing());
        now = rest.end();
      }
    }
    if (!words.isEmpty()) {
      lines.add(String.join(" ", words));
    }
  }

  /** Adds it to the settings if one can say it. */
  private boolean isSetting(Sign sign) {
    int before = settings.size();
    if (sign instanceof Key key) {
      settings.add("key", SignText.value(key));
    } else if (sign instanceof Metre metre && metre.style() != Metre.Style.PRINTED_EVEN_AT_END) {
      settings.add("time", SignText.value(metre));
    } else if (sign instanceof Sign.Partial pickup
        && music.bars().first().metre().style() != Metre.Style.PRINTED_EVEN_AT_END
        && pickup.length().isBefore(music.bars().first().metre().barLength())) {
      settings.add("pickup", Durations.lasting(pickup.length()));
    } else if (sign instanceof Sign.BarNumber first) {
      settings.add("start_measure_number", Integer.toString(first.number()));
    } else if (sign instanceof Sign.Tempo tempo) {
      if (!tempo.printed() && tempo.speed() != null) {
        settings.add("midi_tempo", SignText.value(tempo.speed()));
      } else if (tempo.speed() == null
          && tempo.text().matches("(?i)(?!default$)[^=\\\\]*[^=\\\\\\s]")) {
        settings.add("tempo", tempo.text());
      }
    }
    return settings.size() > before;
  }

  /** A bar indicator as far as one goes, and invisible rests from there. */
  private List<String> wayTo(Fraction time, List<Event> events) {
    counter.advanceTo(time, bar -> {});
    if (!time.isAfter(now)) {
      return List.of();
    }
    Bar bar = counter.bar();
    List<String> way = new ArrayList<>();
    if (bar.metre().isMetered()) {
      Fraction beat = bar.beatAt(time);
      if (time.equals(music.end()) && events.stream().allMatch(GlobalText::closes)) {
        return List.of("(end):");
      } else if (beat.isWhole() && time.isAfter(bar.start())) {
        return List.of("(" + bar.number() + ":" + beat + "):");
      } else if (bar.start().isAfter(now)) {
        way.add("(" + bar.number() + "):");
        now = bar.start();
      }
    }
    if (time.isAfter(now)) {
      for (NoteValue value : Durations.filling(time.minus(now))) {
        way.add(durations.change(Rhythm.of(value)) + "s");
      }
    }
    return way;
  }

  /**
   * The parts are read before the end is known, so only what they need not know may wait for it.
   */
  private static boolean closes(Event event) {
    return event instanceof Directive directive
        && (directive.sign() instanceof Barline
            || directive.sign() instanceof Sign.RepeatEnd
            || directive.sign() instanceof Sign.Navigation);
  }
}
