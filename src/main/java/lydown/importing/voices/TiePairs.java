package lydown.importing.voices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lydown.music.Note;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** Finds the note that each tie leads to, and later writes the ties that one voice can hold. */
final class TiePairs {
  private record Tie(DraftNote from, int head, @Nullable DraftNote to) {}

  private final List<Tie> ties = new ArrayList<>();

  /** Joins the strands that are tied across a barline. */
  TiePairs(Strands strands) {
    Map<Fraction, List<DraftNote>> byStart = new HashMap<>();
    strands
        .notes()
        .forEach(note -> byStart.computeIfAbsent(note.start, any -> new ArrayList<>(2)).add(note));
    strands
        .notes()
        .forEach(
            note -> {
              for (int head = 0; head < note.heads.size(); head++) {
                if (note.heads.get(head).tied()) {
                  ties.add(
                      new Tie(
                          note,
                          head,
                          target(note, head, byStart.getOrDefault(note.end, List.of()), strands)));
                }
              }
            });
    for (boolean sameName : List.of(true, false)) {
      for (Tie tie : ties) {
        if (tie.to != null
            && (sameName
                ? strands.of(tie.to).name.equals(strands.of(tie.from).name)
                : tie.to.staff == tie.from.staff)) {
          strands.of(tie.from).leadTo(strands.of(tie.to));
        }
      }
    }
  }

  private static @Nullable DraftNote target(
      DraftNote from, int head, List<DraftNote> next, Strands strands) {
    int pitch = from.heads.get(head).pitch().midi();
    return next.stream()
        .filter(note -> note.sounds(pitch) && !note.isGrace())
        .max(Comparator.comparing(note -> strands.of(note).name.equals(strands.of(from).name)))
        .orElse(null);
  }

  /** The others become half ties. */
  void write(DraftPart part) {
    Map<DraftNote, Integer> arriving = new HashMap<>();
    for (Tie tie : ties) {
      DraftNote from = tie.from;
      Note.Head head = from.heads.get(tie.head);
      DraftNote next = part.voiceOf(from).map(voice -> voice.after(from)).orElse(null);
      boolean reaches = next != null && !next.isGrace() && next.sounds(head.pitch().midi());
      if (reaches && next != null && !next.syllables.isEmpty() && !from.isGrace()) {
        part.site(from).lose("ties to a note that has a syllable become slurs");
        part.slurs.add(from, next);
      } else if (reaches) {
        continue;
      } else {
        part.site(from)
            .lose("ties that do not lead to their voice's next note are half ties or left out");
        from.mark(Mark.Link.TIE_LEAVING);
        if (tie.to != null) {
          arriving.merge(tie.to, 1, Integer::sum);
        }
      }
      from.heads.set(tie.head, head.withTies(false, false));
    }
    arriving.forEach(
        (note, heads) -> {
          if (heads >= note.heads.size() && note.syllables.isEmpty()) {
            note.mark(Mark.Link.TIE_ARRIVING);
          }
        });
    for (Tie tie : ties) {
      DraftNote note = tie.from;
      if (note.heads.stream().anyMatch(Note.Head::tied)) {
        note.marks.remove(Mark.Link.TIE_LEAVING);
      }
      if (note.heads.stream().allMatch(Note.Head::tied)) {
        note.heads.replaceAll(head -> head.withTies(false, false));
        note.marks.add(0, Mark.Link.TIE);
      }
    }
  }
}
