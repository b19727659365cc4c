package lydown.preview;

import java.util.ArrayList;
import java.util.List;
import lydown.music.BarRest;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.FigureGroup;
import lydown.music.Fraction;
import lydown.music.Lyrics;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Rest;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.text.Span;

/**
 * Anything that stands at a moment of a part.
 *
 * @param look equal for two items that differ only in their time and their place in the source
 */
record Item(Fraction start, List<?> look, Span span) {
  /** The part's voices, lyrics and figures. */
  static List<List<Item>> lines(Part part) {
    List<List<Item>> lines = new ArrayList<>();
    for (Staff staff : part.staves()) {
      // A fixed number of lines for each staff, so that a new voice shifts no other line.
      for (Voice.Role role : Voice.Role.values()) {
        lines.add(
            staff.voices().stream()
                .filter(voice -> voice.role() == role)
                .flatMap(voice -> voice.events().stream())
                .map(Item::of)
                .toList());
      }
      lines.add(
          staff.lyrics().stream()
              .flatMap(stanza -> stanza.syllables().stream())
              .map(Item::of)
              .toList());
      lines.add(staff.figures().stream().map(Item::of).toList());
    }
    return lines;
  }

  private static Item of(Event event) {
    return new Item(event.start(), lookOf(event), event.span());
  }

  private static Item of(Lyrics.Syllable syllable) {
    List<?> look = List.of(syllable.text(), syllable.hyphen(), syllable.extender());
    return new Item(syllable.start(), look, syllable.span());
  }

  private static Item of(FigureGroup group) {
    return new Item(group.start(), group.figures(), group.span());
  }

  private static List<?> lookOf(Event event) {
    if (event instanceof Note note) {
      return List.of(note.rhythm(), note.heads(), note.marks());
    } else if (event instanceof Rest rest) {
      return List.of(rest.rhythm(), rest.visible(), rest.marks());
    } else if (event instanceof BarRest rest) {
      return List.of(rest.barLength(), rest.count(), rest.visible(), rest.marks());
    }
    return List.of(((Directive) event).sign());
  }
}
