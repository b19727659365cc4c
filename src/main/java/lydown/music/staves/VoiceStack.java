package lydown.music.staves;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.Dynamic;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineKind;
import lydown.music.mark.Mark;
import lydown.music.notation.DrawnLine;
import lydown.music.notation.TimedMark;
import lydown.music.sign.Clef;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;

/**
 * Stacks the played voices of several staves, with stems up for the first and down for the next.
 */
final class VoiceStack {
  private static final int DIRECTIONS = 4;

  private final List<Staff> staves;

  VoiceStack(List<Staff> staves) {
    this.staves = staves;
  }

  /** The number in the stack of a voice of the staff with that index. */
  int numberOf(int index, int voice) {
    return index + 1 + staves.size() * (voice - 1);
  }

  /** The first is the main one, and opens with the clef. Clefs that any had are gone. */
  List<Voice> voices(Clef clef) {
    List<Voice> voices = new ArrayList<>();
    Set<List<Object>> printed = new HashSet<>();
    for (int index = 0; index < staves.size(); index++) {
      for (Voice voice : staves.get(index).playedVoices().toList()) {
        List<Event> events = new ArrayList<>();
        if (voices.isEmpty()) {
          events.add(new Directive(Fraction.ZERO, clef, Span.NOWHERE));
        }
        if (staves.size() > 1) {
          events.add(new Directive(Fraction.ZERO, stems(index, voice.number()), Span.NOWHERE));
        }
        for (Event event : withoutRepeats(voice, printed).events()) {
          if (event instanceof Directive directive
              && directive.sign() instanceof Sign.Stems stems
              && staves.size() > 1) {
            events.add(directive.withSign(stems(index, Math.max(1, stems.voice()))));
          } else if (!(event instanceof Directive directive) || isKept(directive.sign(), index)) {
            events.add(event);
          }
        }
        voices.add(new Voice(Voice.Role.PLAYED, numberOf(index, voice.number()), events));
      }
    }
    return voices;
  }

  /**
   * Leaves out the words, dynamics and swells that are among those printed, and adds the others. A
   * swell that stays, though the dynamic that ended it goes, gets an end of its own.
   */
  static Voice withoutRepeats(Voice voice, Set<List<Object>> printed) {
    Set<List<Object>> dropped = new HashSet<>();
    Set<List<Object>> swellEnds = new HashSet<>();
    for (TimedMark mark : TimedMark.in(voice.events())) {
      boolean forAll =
          mark.mark() instanceof Mark.Text
              || mark.mark() instanceof Mark.Markup
              || mark.mark() instanceof Dynamic;
      if (forAll && !printed.add(List.of(mark.time(), mark.mark()))) {
        dropped.add(List.of(mark.time(), mark.mark()));
      }
    }
    for (DrawnLine line : DrawnLine.in(voice.events())) {
      TimedMark end = line.end();
      if (line.kind() != LineKind.SWELL || end == null) {
        continue;
      }
      if (!printed.add(List.of(line.from(), line.start(), end.time()))) {
        dropped.add(List.of(line.from(), line.start()));
        dropped.add(List.of(end.time(), new LineEnd(LineKind.SWELL)));
      } else {
        swellEnds.add(List.of(end.time(), end.mark()));
      }
    }
    return voice.withEvents(
        voice.events().stream()
            .map(
                event -> {
                  List<Mark> marks = new ArrayList<>();
                  for (Mark mark : event.marks()) {
                    List<Object> place =
                        List.of(event.start().plus(mark.delay()), mark.undelayed());
                    if (!dropped.contains(place)) {
                      marks.add(mark);
                    } else if (swellEnds.contains(place)) {
                      marks.add(new LineEnd(LineKind.SWELL).after(mark.delay()));
                    }
                  }
                  return event.withMarks(marks);
                })
            .toList());
  }

  private Sign.Stems stems(int index, int voice) {
    return new Sign.Stems((numberOf(index, voice) - 1) % DIRECTIONS + 1);
  }

  private static boolean isKept(Sign sign, int index) {
    return !(sign instanceof Clef
        || sign instanceof Sign.StemDirection
        || sign instanceof Sign.StaffChange
        || (index > 0
            && (sign instanceof Sign.OfStaff
                || sign instanceof Sign.PartName
                || sign instanceof Sign.Breath)));
  }
}
