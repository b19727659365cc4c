package lydown.importing.voices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.importing.source.SourceSyllable;
import lydown.music.Note;
import lydown.music.Voice;
import lydown.music.lane.Lyrics;
import lydown.music.time.Fraction;
import lydown.text.Span;

/**
 * The words of one staff. Each stanza keeps one line for as long as the first voice can carry it.
 */
final class Stanzas {
  private static final int MOST = 99;
  private static final Pattern LAST_NUMBER = Pattern.compile("(?s).*?(\\d{1,4})\\D*");

  private final DraftStaff staff;
  private final DraftPart part;

  /** Moves each syllable to a note that can have it. */
  Stanzas(DraftStaff staff, DraftPart part) {
    this.staff = staff;
    this.part = part;
    for (DraftVoice voice : staff.voices.values()) {
      for (DraftNote note : voice.notes) {
        if (!note.syllables.isEmpty()) {
          settle(voice, note);
        }
      }
    }
  }

  List<Lyrics> lanes(List<Voice> voices) {
    List<String> names =
        staff.voices.values().stream()
            .flatMap(voice -> voice.notes.stream())
            .flatMap(note -> note.syllables.stream())
            .map(SourceSyllable::stanza)
            .distinct()
            .sorted(Comparator.comparingInt(Stanzas::numberIn))
            .toList();
    List<Lyrics> lanes = new ArrayList<>();
    for (Voice voice : names.isEmpty() ? List.<Voice>of() : voices) {
      Set<Fraction> open =
          voice.syllabicNotes().stream()
              .filter(note -> !note.isHeldOver())
              .map(Note::start)
              .collect(Collectors.toSet());
      Map<Integer, List<Lyrics.Syllable>> stanzas = new TreeMap<>();
      for (DraftNote note : staff.voice(voice.number()).notes) {
        for (SourceSyllable word : note.syllables) {
          int stanza = names.subList(0, Math.min(MOST, names.size())).indexOf(word.stanza()) + 1;
          if (stanza == 0 || !open.contains(note.start)) {
            part.site(note).lose("left out: syllables that no note can carry");
          } else {
            stanzas
                .computeIfAbsent(stanza, any -> new ArrayList<>())
                .add(
                    new Lyrics.Syllable(
                        note.start,
                        word.text(),
                        word.hyphen(),
                        word.extender(),
                        0,
                        word.label(),
                        Span.NOWHERE));
          }
        }
      }
      List<Fraction> slots = open.stream().sorted().toList();
      stanzas.forEach(
          (stanza, words) -> lanes.add(new Lyrics(voice.number(), stanza, held(words, slots))));
    }
    return lanes;
  }

  /** A hyphen or a line keeps its syllable for the notes up to the next one. */
  private List<Lyrics.Syllable> held(List<Lyrics.Syllable> words, List<Fraction> slots) {
    List<Lyrics.Syllable> held = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Lyrics.Syllable word = words.get(i);
      boolean last = i + 1 == words.size();
      int from = Collections.binarySearch(slots, word.start());
      int free =
          (last ? slots.size() : Collections.binarySearch(slots, words.get(i + 1).start()))
              - from
              - 1;
      boolean hyphen = word.hyphen() && !last;
      int holds =
          hyphen ? free : word.extender() ? beforeRest(slots.subList(from, from + free + 1)) : 0;
      held.add(
          new Lyrics.Syllable(
              word.start(),
              word.text(),
              hyphen,
              word.extender(),
              holds,
              word.label(),
              Span.NOWHERE));
    }
    return List.copyOf(held);
  }

  /** How many of these notes after the first are reached without a rest. */
  private int beforeRest(List<Fraction> slots) {
    DraftVoice voice = staff.voice(1);
    int count = 0;
    for (int at = Math.max(0, voice.indexAt(slots.get(0)));
        at < voice.notes.size() && count + 1 < slots.size() && !voice.notes.get(at).isRest();
        at++) {
      count += voice.notes.get(at).start.equals(slots.get(count + 1)) ? 1 : 0;
    }
    return count;
  }

  private void settle(DraftVoice voice, DraftNote note) {
    List<SourceSyllable> words = List.copyOf(note.syllables);
    note.syllables.clear();
    DraftNote main =
        staff
            .voice(1)
            .at(note.start)
            .filter(other -> other.start.equals(note.start) && !other.isRest())
            .orElse(null);
    DraftNote own =
        note.isGrace()
            ? voice.at(note.start).filter(other -> other.start.equals(note.start)).orElse(null)
            : note;
    for (SourceSyllable word : words.stream().distinct().toList()) {
      if (voice.number > 1 && main != null && indexOf(main, word) < 0 && !isTiedTo(main)) {
        main.syllables.add(word);
      } else if (own == null || own.isRest()) {
        part.site(note).lose("left out: syllables that no note can carry");
      } else if (indexOf(own, word) < 0) {
        own.syllables.add(word);
      } else {
        SourceSyllable there = own.syllables.get(indexOf(own, word));
        own.syllables.set(
            indexOf(own, word), note.isGrace() ? word.joined(there) : there.joined(word));
        part.site(note).lose("two syllables of one stanza share a note");
      }
    }
  }

  private boolean isTiedTo(DraftNote note) {
    return note.index > 0
        && staff.voice(1).notes.get(note.index - 1).heads.stream().anyMatch(Note.Head::tied);
  }

  private static int indexOf(DraftNote note, SourceSyllable word) {
    return note.syllables.stream().map(SourceSyllable::stanza).toList().indexOf(word.stanza());
  }

  /** Sibelius calls a line "part1verse2". */
  private static int numberIn(String name) {
    Matcher number = LAST_NUMBER.matcher(name);
    return number.matches() ? Integer.parseInt(number.group(1)) : Integer.MAX_VALUE;
  }
}
