package lydown.work.book;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.time.Fraction;
import lydown.work.resolve.ResolvedPart;

/** A quoted drum has no pitch to show, so its strokes are crosses on the reader's middle line. */
final class DrumCues {
  private DrumCues() {}

  /** The staff is as printed, and the quotes are those of unpitched parts. */
  static Staff placed(Staff staff, List<ResolvedPart.Quote> quotes) {
    if (quotes.isEmpty()) {
      return staff;
    }
    List<Voice> voices = new ArrayList<>(staff.voices());
    voices.replaceAll(
        voice ->
            voice.role() == Voice.Role.CUE
                ? voice.withEvents(
                    voice.events().stream().map(event -> placed(event, staff, quotes)).toList())
                : voice);
    return new Staff(voices, staff.lanes());
  }

  private static Event placed(Event event, Staff staff, List<ResolvedPart.Quote> quotes) {
    Fraction time = event.start();
    if (!(event instanceof Note note)
        || quotes.stream().noneMatch(quote -> time.isWithin(quote.from(), quote.to()))) {
      return event;
    }
    Pitch line = staff.inForce(Clef.class, time).orElse(Clef.TREBLE).middleLine();
    int alteration = staff.inForce(Key.class, time).orElse(Key.C_MAJOR).alterationOf(line.step());
    Note.Head stroke =
        new Note.Head(Pitch.atPosition(line.staffPosition(), alteration), Note.Accidental.AS_NEEDED)
            .withShape(Note.Shape.CROSS);
    return new Note(time, note.rhythm(), List.of(stroke), note.marks(), note.span());
  }
}
