package lydown.musicxml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lydown.music.BarRest;
import lydown.music.Bars;
import lydown.music.Event;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.notation.Joins;
import lydown.music.notation.ShownAccidentals;
import lydown.music.sign.Clef;
import lydown.text.Span;

/** Writes one staff of one movement. What is the whole staff's stands in its main voice. */
final class StaffWriter {
  private final StaffAttributes attributes;
  private final VoicePlaces main;
  private final List<VoiceElements> voices = new ArrayList<>();

  /** Staves count from 1; one that the part lacks in this movement rests. */
  StaffWriter(Part part, int place, int number, MovementPlan plan, LineNumbers numbers) {
    Staff staff = number <= part.staves().size() ? part.staves().get(number - 1) : Staff.EMPTY;
    attributes = new StaffAttributes(number, number == 1 ? part.instrument().clef() : Clef.BASS);
    List<Voice> all = withRestsToTheEnd(staff.voices(), plan);
    main = new VoicePlaces(all.get(0).events(), number);
    List<Function<VoiceElements.Surround, VoiceElements>> written = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      Voice voice = all.get(index);
      boolean shared = voice.role() == Voice.Role.SHARED;
      VoicePlaces places = index == 0 || shared ? main : new VoicePlaces(voice.events(), number);
      VoiceSigns signs = new VoiceSigns(voice.events(), attributes, places, part.title());
      LineElements lines = new LineElements(places, numbers, List.of(number, index), plan.end);
      MarkElements.place(voice.events(), new Joins(voice.events()), lines);
      if (!shared) {
        written.add(surround -> new VoiceElements(voice, places, signs, surround));
      }
    }
    // Accidentals wait for the keys, which any voice may bring.
    attributes.addTo(main.inserts(), plan.end);
    Bars bars = plan.movement.bars();
    VoiceElements.Surround surround =
        new VoiceElements.Surround(
            bars,
            new ShownAccidentals(staff, bars, attributes::keyAt),
            new LaneElements(staff.lanes(), main),
            Optional.ofNullable(part.instrument().kit()).map(kit -> new DrumElements(kit, place)));
    written.forEach(voice -> voices.add(voice.apply(surround)));
  }

  StaffAttributes attributes() {
    return attributes;
  }

  VoicePlaces mainVoice() {
    return main;
  }

  void write(MeasurePosition cursor) {
    for (int index = 0; index < voices.size(); index++) {
      voices.get(index).write(cursor, index == 0);
    }
  }

  private static List<Voice> withRestsToTheEnd(List<Voice> voices, MovementPlan plan) {
    List<Voice> all =
        new ArrayList<>(
            voices.isEmpty() ? List.of(new Voice(Voice.Role.PLAYED, 1, List.of())) : voices);
    Voice first = all.get(0);
    List<Event> events = new ArrayList<>(first.events());
    plan.measures.stream()
        .map(Measure::start)
        .filter(start -> !start.isBefore(first.end()))
        .findFirst()
        .ifPresent(
            start ->
                events.add(
                    new BarRest(start, plan.end.minus(start), 1, true, List.of(), Span.NOWHERE)));
    all.set(0, first.withEvents(events));
    return all;
  }
}
