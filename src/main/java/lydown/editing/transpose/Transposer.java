package lydown.editing.transpose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import lydown.music.Instrument;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.syntax.Grammar;
import lydown.syntax.Item;
import lydown.syntax.SyntaxTree;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.work.Place;
import lydown.work.Work;

/**
 * Moves the notes of a stretch of source and leaves all others where they were.
 *
 * <p>What a letter means depends on keys, settings and the notes before it, perhaps in other files.
 * So the letters are moved first, the compiler says what they have come to mean, and the difference
 * from what is wanted gives the accidentals and octave marks.
 */
public final class Transposer {
  /** The edits, or why there are none. */
  public sealed interface Result {}

  /** Edits of the file, which the compiler has confirmed. */
  public record Done(List<TextEdit> edits) implements Result {}

  /** The reason is for the user. */
  public record Refused(String reason) implements Result {}

  private final SyntaxTree tree;
  private final Span range;
  private final Interval interval;
  private final Hearing.Listener listener;
  private final List<TypedPitch> written;
  private final List<TextEdit> keyEdits = new ArrayList<>();
  private final List<TextEdit> chordEdits;
  private final boolean unpitched;

  private Transposer(Work work, SyntaxTree tree, Span range, Interval interval) {
    this.tree = tree;
    this.range = range;
    this.interval = interval;
    this.written = TypedPitch.in(tree);
    int first =
        written.stream()
            .map(TypedPitch::span)
            .filter(this::isMoved)
            .mapToInt(Span::start)
            .min()
            .orElse(range.start());
    Place place = work.placeOf(range.path(), first);
    this.listener = new Hearing.Listener(work, place);
    this.chordEdits = TypedChords.transposed(tree.items(), this::isMoved, interval);
    this.unpitched = work.instrumentAt(place).map(Instrument::kit).isPresent();
  }

  /** The notes that the span reaches into or, if it is empty, the one that it touches. */
  public static Result selection(Work work, Span selected, Interval interval) {
    SyntaxTree tree = Grammar.parse(selected.file());
    Span range =
        selected.start() < selected.end()
            ? selected
            : tree.items().stream()
                .filter(item -> item instanceof Item.Note || item instanceof Item.SamePitch)
                .map(Item::span)
                .filter(span -> span.touches(selected.start()))
                .reduce((before, after) -> after)
                .orElse(selected);
    Transposer transposer = new Transposer(work, tree, range, interval);
    boolean onePart =
        transposer.written.stream()
                .map(TypedPitch::span)
                .filter(transposer::isMoved)
                .map(span -> work.placeOf(span.path(), span.start()))
                .distinct()
                .count()
            < 2;
    return onePart ? transposer.run() : new Refused("Select notes of one part at a time.");
  }

  /** The part that the offset is in, and if asked its key signatures too. */
  public static Result part(
      Work work, SourceFile file, int offset, Interval interval, boolean withKeys) {
    SyntaxTree tree = Grammar.parse(file);
    int start = 0;
    int end = file.text().length();
    for (Item item : tree.items()) {
      if (item instanceof Item.Setting setting
          && Stream.of("part", "movement").anyMatch(setting.name()::equalsIgnoreCase)) {
        int at = item.span().start();
        start = at <= offset ? at : start;
        end = at > offset ? Math.min(end, at) : end;
      }
    }
    Transposer transposer = new Transposer(work, tree, file.span(start, end), interval);
    if (withKeys && interval.fifths() != 0) {
      transposer.moveKeys();
    }
    return transposer.run();
  }

  private Result run() {
    SourceFile file = tree.file();
    for (Diagnostic fault : tree.diagnostics()) {
      int line = fault.span().line();
      if (isMoved(file.span(fault.span().start(), file.lineEnd(line)))) {
        return new Refused("Mend the error in line " + line + " first.");
      }
    }
    if (chordEdits.isEmpty() && written.stream().noneMatch(it -> isMoved(it.span()))) {
      return new Refused("There are no notes to transpose here.");
    } else if (unpitched && interval.fifths() != 0) {
      return new Refused("The notes of this part are drums, which have no pitch to transpose.");
    }
    List<Hearing> before = listener.hear(file);
    List<TypedPitch> letters = movedLetters(before);
    List<Hearing> probed = hear(letters);
    // "h" reads better than a flat that cancels a sharp, but at written pitch it may mean another.
    for (boolean naturals : List.of(true, false)) {
      List<TypedPitch> spelled = corrected(letters, before, probed, naturals);
      if (isAsWanted(before, hear(spelled))) {
        return new Done(editsFor(spelled));
      }
    }
    return new Refused(
        "Notes outside the selection would move too, or these would go beyond hearing.");
  }

  private void moveKeys() {
    List<Item> items = tree.items().stream().filter(item -> isMoved(item.span())).toList();
    Optional<Integer> place = KeySignatures.placeForOpeningKey(items);
    if (place.isPresent()) {
      Key sounding = hear(written).get(0).key();
      // How C major comes out tells what entry at written pitch does to the key that is typed.
      keyEdits.add(KeySignatures.opening(place.get(), Key.C_MAJOR));
      int fifths = sounding.fifths() - hear(written).get(0).key().fifths() + interval.fifths();
      keyEdits.set(0, KeySignatures.opening(place.get(), new Key(fifths, sounding.mode())));
    }
    keyEdits.addAll(KeySignatures.transposed(items, interval));
  }

  private List<TypedPitch> movedLetters(List<Hearing> before) {
    List<TypedPitch> letters = new ArrayList<>();
    for (int number = 0; number < written.size(); number++) {
      TypedPitch it = written.get(number);
      Optional<Hearing> hearing = hearingOf(number, before);
      if (it.isRepetition() && hearing.isPresent()) {
        it = spelledOutIfParted(number, hearing.get());
      }
      if (isMoved(it.span()) && !it.isRepetition()) {
        int at = number;
        int steps =
            hearing
                .map(heard -> heard.pitches().get(at))
                .map(pitch -> pitch.transposed(interval).staffPosition() - pitch.staffPosition())
                .orElse(interval.steps());
        it = it.withStep(it.step() + steps);
        it = hearing.isPresent() && interval.fifths() != 0 ? it.withAccidental(0, false) : it;
      }
      letters.add(it);
    }
    return letters;
  }

  /** An {@code @} cannot stay when the note that it repeats moves without it, or it alone moves. */
  private TypedPitch spelledOutIfParted(int number, Hearing hearing) {
    TypedPitch repetition = written.get(number);
    int anchor = hearing.anchors().getOrDefault(number, -1);
    if (anchor < 0 || isMoved(written.get(anchor).span()) == isMoved(repetition.span())) {
      return repetition;
    }
    while (anchor >= 0 && written.get(anchor).isRepetition()) {
      anchor = hearing.anchors().getOrDefault(anchor, -1);
    }
    return anchor < 0 ? repetition : repetition.withStep(written.get(anchor).step());
  }

  private List<TypedPitch> corrected(
      List<TypedPitch> letters, List<Hearing> before, List<Hearing> probed, boolean naturals) {
    List<TypedPitch> spelled = new ArrayList<>(letters);
    Set<Integer> done = new HashSet<>();
    for (int kind = 0; kind < before.size(); kind++) {
      Map<Integer, Pitch> old = before.get(kind).pitches();
      Hearing got = probed.get(kind);
      IntUnaryOperator octavesOff =
          number -> {
            Pitch was = old.get(number);
            Pitch is = got.pitches().get(number);
            return was == null || is == null
                ? 0
                : Math.round((wanted(number, was).staffPosition() - is.staffPosition()) / 7f);
          };
      got.pitches()
          .forEach(
              (number, is) -> {
                Pitch was = old.get(number);
                TypedPitch it = letters.get(number);
                if (was != null && !it.isRepetition() && done.add(number)) {
                  int off = octavesOff.applyAsInt(number);
                  Pitch want = wanted(number, was);
                  int shift = got.rests().contains(number) ? 0 : want.midi() - is.midi() - 12 * off;
                  boolean natural =
                      naturals && shift != 0 && want.alteration() == 0 && want.step() == it.step();
                  int inherited = octavesOff.applyAsInt(got.anchors().getOrDefault(number, -1));
                  spelled.set(
                      number,
                      it.withAccidental(natural ? 0 : it.shift() + shift, natural || it.natural())
                          .movedByOctaves(off - inherited));
                }
              });
    }
    return spelled;
  }

  private boolean isAsWanted(List<Hearing> before, List<Hearing> after) {
    for (int kind = 0; kind < before.size(); kind++) {
      for (Map.Entry<Integer, Pitch> was : before.get(kind).pitches().entrySet()) {
        Pitch is = after.get(kind).pitches().get(was.getKey());
        if (is == null
            || !before.get(kind).agree(was.getKey(), is, wanted(was.getKey(), was.getValue()))) {
          return false;
        }
      }
    }
    return true;
  }

  private Pitch wanted(int number, Pitch was) {
    return isMoved(written.get(number).span()) ? was.transposed(interval) : was;
  }

  private boolean isMoved(Span span) {
    return span.start() < range.end() && span.end() > range.start();
  }

  private List<Hearing> hear(List<TypedPitch> pitches) {
    SourceFile file = tree.file();
    return listener.hear(
        new SourceFile(file.path(), TextEdit.apply(file.text(), editsFor(pitches))));
  }

  private List<TextEdit> editsFor(List<TypedPitch> pitches) {
    return Stream.of(
            keyEdits.stream(),
            chordEdits.stream(),
            pitches.stream().flatMap(it -> it.edit().stream()))
        .flatMap(edits -> edits)
        .sorted(Comparator.comparingInt(TextEdit::start))
        .toList();
  }

  private static Optional<Hearing> hearingOf(int number, List<Hearing> hearings) {
    return hearings.stream().filter(it -> it.pitches().containsKey(number)).findFirst();
  }
}
