package lydown.editing.notes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lydown.music.mark.Dynamic;
import lydown.music.mark.Mark;
import lydown.music.pitch.Interval;
import lydown.music.pitch.Pitch;
import lydown.music.sign.Key;
import lydown.syntax.Item;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;

/** Corrects the note at a caret. Inside a chord's brackets, a pitch is that of the caret's note. */
public final class NoteCorrection {
  private static final Pattern VALUE = Pattern.compile("(\\d+|l)\\.*+!?");
  private static final int HIGHEST_KEY = 127;

  private final NoteText text;
  private final PartDraft part;
  private final int number;
  private final OptionalInt head;

  public NoteCorrection(NoteSource source, SourceFile file, int caret) throws NoteRefusal {
    this.text = new NoteText(file);
    text.requireSoundLineAt(caret);
    this.number = text.at(caret);
    this.part = PartDraft.at(source, text, text.get(number).span().start());
    List<Item.Tone> tones = chordOf(text);
    this.head =
        IntStream.range(0, tones.size())
            .filter(
                at -> tones.get(at).span().start() <= caret && caret < tones.get(at).span().end())
            .findFirst();
  }

  /** Whether a note or rest starts here, and not a syllable, say. It reads only that line. */
  public static boolean isAtNote(SourceFile file, int offset) {
    int line = file.lineOf(offset);
    NoteText text = new NoteText(new SourceFile(file.path(), file.line(line)));
    return IntStream.range(0, text.count())
        .anyMatch(number -> text.get(number).span().start() == offset - file.lineStart(line));
  }

  /** By steps of the key. */
  public NoteEdit moveBySteps(int steps) throws NoteRefusal {
    return repitch(
        (pitch, key) ->
            Pitch.atPosition(
                pitch.staffPosition() + steps,
                key.alterationOf(Math.floorMod(pitch.step() + steps, 7))));
  }

  public NoteEdit moveByOctaves(int octaves) throws NoteRefusal {
    return repitch(
        (pitch, key) -> new Pitch(pitch.octave() + octaves, pitch.step(), pitch.alteration()));
  }

  /** In semitones from the natural, as the player reads it. */
  public NoteEdit alter(int alteration) throws NoteRefusal {
    if (head.isEmpty() && part.hearingOf(number).pitches(number).size() > 1) {
      throw new NoteRefusal("Choose one note of the chord first.");
    }
    Interval toRead = part.hearingOf(number).toRead(number);
    return repitch(
        (pitch, key) ->
            Pitch.atPosition(pitch.transposed(toRead).staffPosition(), alteration)
                .transposed(toRead.reversed()));
  }

  /** To the part's next note or rest for 1, and its previous one for -1. */
  public NoteEdit neighbour(int step) throws NoteRefusal {
    int other = number + step;
    if (!part.holds(other)) {
      throw new NoteRefusal(
          step > 0 ? "This is the part's last note." : "This is the part's first note.");
    }
    return new NoteEdit(
        text.file().text(), text.get(other).span().start(), part.hearingOf(other).pitches(other));
  }

  /** To the chord's next note, and after its last to the whole chord. */
  public NoteEdit nextInChord() throws NoteRefusal {
    int next = head.orElse(-1) + 1;
    List<Item.Tone> tones = chordOf(text);
    List<Pitch> pitches = part.hearingOf(number).pitches(number);
    return next < tones.size()
        ? new NoteEdit(
            text.file().text(), tones.get(next).span().start(), List.of(pitches.get(next)))
        : new NoteEdit(text.file().text(), text.get(number).span().start(), pitches);
  }

  /** The value is as it is typed: {@code 8.}. A tuplet or grace stays one. */
  public NoteEdit setLength(String value) throws NoteRefusal {
    return changeLength(old -> value);
  }

  public NoteEdit toggleDot() throws NoteRefusal {
    return changeLength(old -> old.contains(".") ? old.replaceAll("[.!]", "") : old + ".");
  }

  /** Adds the mark as it is typed, or takes it away. A dynamic takes the place of another. */
  public NoteEdit toggleMark(String typed) throws NoteRefusal {
    List<Item.Marking> known =
        new NoteText(new SourceFile(text.file().path(), "c" + typed)).marksOf(0);
    if (known.isEmpty()) {
      return toggleCommand(typed);
    }
    Mark mark = known.get(0).mark();
    List<Item.Marking> rivals =
        text.marksOf(number).stream()
            .filter(
                it ->
                    it.mark().equals(mark)
                        || (it.mark() instanceof Dynamic && mark instanceof Dynamic))
            .toList();
    NoteText without =
        text.edited(
            rivals.stream()
                .map(it -> new TextEdit(it.span().start(), it.span().end(), ""))
                .toList());
    if (rivals.stream().anyMatch(it -> it.mark().equals(mark))) {
      return checked(without);
    } else if (part.hearingOf(number).events(number).stream()
        .anyMatch(event -> event.marks().contains(mark))) {
      throw new NoteRefusal("That mark comes from a macro or an &, so change it there.");
    }
    return checked(
        without.edited(List.of(without.inserting(without.get(number).span().end(), typed))));
  }

  /** For a mark whose name a work may redefine, so that the grammar leaves it a command. */
  private NoteEdit toggleCommand(String typed) throws NoteRefusal {
    TextEdit edit =
        text.before(number + 1).stream()
            .map(Item::span)
            .filter(span -> span.text().equals(typed))
            .findFirst()
            .map(span -> new TextEdit(span.start(), span.end(), ""))
            .orElseGet(() -> text.inserting(text.get(number).span().end(), typed));
    return checked(text.edited(List.of(edit)));
  }

  private NoteEdit changeLength(UnaryOperator<String> change) throws NoteRefusal {
    if (text.get(number) instanceof Item.BarRest) {
      throw new NoteRefusal("A bar's rest has the length of its bar.");
    }
    String old = durationAt(number);
    String changed = VALUE.matcher(old).replaceFirst(value -> change.apply(value.group()));
    List<TextEdit> edits = new ArrayList<>(withDuration(number, changed, durationAt(number - 1)));
    IntStream.range(number + 1, text.count())
        .takeWhile(part::holds)
        .filter(next -> ownDuration(next).isPresent() || !(text.get(next) instanceof Item.BarRest))
        .filter(next -> !changed.equals(old))
        .findFirst()
        .ifPresent(next -> edits.addAll(withDuration(next, durationAt(next), changed)));
    NoteText draft = text.edited(edits);
    if (isInMacro() || draft.count() != text.count() || !part.keepsRhythms(draft, number)) {
      throw new NoteRefusal("This note is in a macro, so change its pattern.");
    }
    return checked(draft);
  }

  /** Makes the duration hold at a note, where the other would hold if the note had none. */
  private List<TextEdit> withDuration(int at, String duration, String inForce) {
    Optional<Span> own = ownDuration(at);
    boolean needless =
        duration.equals(inForce)
            && part.holds(at - 1)
            && text.before(at).stream()
                .allMatch(it -> it instanceof Item.Duration || it instanceof Item.Marking);
    if (own.isPresent()) {
      return List.of(new TextEdit(own.get().start(), own.get().end(), needless ? "" : duration));
    }
    int start = text.get(at).span().start();
    while (start > 0 && "([".indexOf(text.file().text().charAt(start - 1)) >= 0) {
      start--;
    }
    return duration.equals(inForce) ? List.of() : List.of(text.inserting(start, duration));
  }

  private Optional<Span> ownDuration(int at) {
    return text.before(at).stream()
        .filter(Item.Duration.class::isInstance)
        .map(Item::span)
        .reduce((earlier, later) -> later);
  }

  private String durationAt(int at) {
    return IntStream.iterate(at, part::holds, earlier -> earlier - 1)
        .mapToObj(this::ownDuration)
        .flatMap(Optional::stream)
        .findFirst()
        .map(Span::text)
        .orElse("4");
  }

  /** A duration would end the pattern that is in force. */
  private boolean isInMacro() {
    return IntStream.iterate(number, part::holds, earlier -> earlier - 1)
        .mapToObj(
            at ->
                text.before(at).stream()
                    .filter(
                        it ->
                            it instanceof Item.Duration
                                || it instanceof Item.Macro
                                || it instanceof Item.MacroName)
                    .reduce((earlier, later) -> later))
        .flatMap(Optional::stream)
        .findFirst()
        .filter(
            it ->
                it instanceof Item.MacroName
                    || (it instanceof Item.Macro macro && !macro.pattern().isEmpty()))
        .isPresent();
  }

  private NoteEdit repitch(BiFunction<Pitch, Key, Pitch> change) throws NoteRefusal {
    HeardPart heard = part.hearingOf(number);
    List<Pitch> old = heard.pitches(number);
    if (old.isEmpty()) {
      throw new NoteRefusal("A rest has no pitch.");
    }
    List<Pitch> pitches =
        IntStream.range(0, old.size())
            .mapToObj(
                at ->
                    at == head.orElse(at)
                        ? change.apply(old.get(at), heard.keyAt(number))
                        : old.get(at))
            .toList();
    if (pitches.stream().anyMatch(pitch -> pitch.midi() < 0 || pitch.midi() > HIGHEST_KEY)) {
      throw new NoteRefusal("That would be beyond hearing.");
    }
    NoteText done =
        part.settled(
            text,
            heard.tiedWith(number).stream().collect(Collectors.toMap(it -> it, it -> pitches)),
            same -> same);
    return new NoteEdit(done.file().text(), caretIn(done), pitches);
  }

  private NoteEdit checked(NoteText draft) throws NoteRefusal {
    if (draft.count() != text.count() || draft.faults() > text.faults()) {
      throw new NoteRefusal("That cannot be written here.");
    }
    NoteText done = part.settled(draft, Map.of(), same -> same);
    return new NoteEdit(done.file().text(), caretIn(done), List.of());
  }

  private int caretIn(NoteText done) {
    return (head.isPresent() ? chordOf(done).get(head.getAsInt()).span() : done.get(number).span())
        .start();
  }

  private List<Item.Tone> chordOf(NoteText version) {
    return version.get(number) instanceof Item.Note note && note.chord() ? note.tones() : List.of();
  }
}
