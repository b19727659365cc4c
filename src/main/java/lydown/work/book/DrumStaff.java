package lydown.work.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.music.Directive;
import lydown.music.DrumKit;
import lydown.music.Event;
import lydown.music.Note;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.work.resolve.NoteEntry;
import lydown.work.resolve.ResolvedPart;

/**
 * Makes a staff unpitched: it has no key and no accidentals, and one drum keeps to its one line.
 */
final class DrumStaff {
  private final DrumKit kit;
  private final boolean typedByLetter;

  /** Notes that are typed at their places are read in the clef that the part opens with. */
  DrumStaff(DrumKit usual, ResolvedPart music, NoteEntry entry) {
    typedByLetter = entry.mode() == NoteEntry.Mode.KIT;
    Clef opening = music.staves().get(0).inForce(Clef.class, Fraction.ZERO).orElse(Clef.DRUMS);
    kit = typedByLetter ? usual : usual.inClef(opening);
  }

  DrumKit kit() {
    return kit;
  }

  Staff of(Staff staff) {
    return new Staff(staff.voices().stream().map(this::unpitched).toList(), staff.lanes());
  }

  private Voice unpitched(Voice voice) {
    List<Event> events = new ArrayList<>();
    for (Event event : voice.events()) {
      if (event instanceof Directive directive) {
        signFor(directive).map(directive::withSign).ifPresent(events::add);
      } else if (event instanceof Note note && voice.role() == Voice.Role.PLAYED) {
        List<Note.Head> heads = note.heads().stream().map(this::unpitched).distinct().toList();
        events.add(new Note(note.start(), note.rhythm(), heads, note.marks(), note.span()));
      } else {
        events.add(event);
      }
    }
    return voice.withEvents(events);
  }

  private Optional<Sign> signFor(Directive directive) {
    Sign sign = directive.sign();
    if (sign instanceof Key) {
      return directive.start().isZero() ? Optional.of(Key.C_MAJOR) : Optional.empty();
    } else if (sign instanceof Transposition) {
      return Optional.empty();
    }
    return Optional.of(sign instanceof Clef && typedByLetter ? Clef.DRUMS : sign);
  }

  private Note.Head unpitched(Note.Head head) {
    Pitch place =
        kit.lines() == 1 && kit.hasOnePlace()
            ? kit.middleLine()
            : Pitch.atPosition(head.pitch().staffPosition(), 0);
    return new Note.Head(
        place, Note.Accidental.AS_NEEDED, head.shape(), head.tied(), head.heldOver());
  }
}
