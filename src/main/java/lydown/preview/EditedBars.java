package lydown.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lydown.music.Bar;
import lydown.music.Book;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.cut.BarRange;
import lydown.music.cut.Excerpt;
import lydown.music.page.PageBreak;
import lydown.music.page.PageLayout;
import lydown.music.page.ReadingAids;
import lydown.text.Span;
import lydown.work.Place;
import lydown.work.Work;
import lydown.work.book.Compilation;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import lydown.work.book.Selection;

/** The few bars around the caret, or the bars that were asked for, as a book of their own. */
public final class EditedBars {
  private static final double STAFF_MILLIMETRES = 8.5;

  private final Selection selection;
  private final Book book;
  private final Movement movement;
  private final String part;
  private final ShownBars frame;
  private final boolean oneLine;
  private final boolean broken;
  private final boolean holdsCaret;

  /**
   * What the user wants to see.
   *
   * @param context the parts to show beside the caret's
   * @param range empty to follow the caret
   */
  public record Request(
      Work work, FileCaret caret, String edition, Set<String> context, Optional<BarRange> range) {}

  private record Proof(Selection selection, Compilation compiled) {
    static Proof of(Work work, Selection selection) {
      return new Proof(selection, work.compile(selection));
    }

    Stream<Span> places() {
      return compiled.book().movements().stream().flatMap(TimedThing::allOf).map(TimedThing::span);
    }
  }

  private EditedBars(
      Request request, Proof whole, Movement movement, String part, ShownBars frame) {
    this.selection = whole.selection();
    this.book = whole.compiled().book();
    this.movement = movement;
    this.part = part;
    this.frame = frame;
    this.oneLine = request.range().isEmpty();
    this.holdsCaret = oneLine || barAt(request.caret(), movement).filter(frame::holds).isPresent();
    this.broken =
        whole.compiled().diagnostics().stream()
            .anyMatch(problem -> problem.isError() && request.caret().isOnLineOf(problem.span()));
  }

  /**
   * Where the caret is not in a part, it stays with the part shown before. Empty if there is no
   * music, or none in the range.
   */
  public static Optional<EditedBars> find(Request request, Optional<EditedBars> before) {
    Place place = request.work().placeOf(request.caret().file().path(), request.caret().offset());
    List<MovementOutline> outlines = request.work().movements();
    Optional<MovementOutline> outline =
        Stream.concat(
                Stream.ofNullable(place.movement()), before.map(it -> it.movement.name()).stream())
            .flatMap(name -> outlines.stream().filter(it -> it.name().equals(name)))
            .findFirst()
            .or(() -> outlines.stream().findFirst());
    return outline.flatMap(
        found ->
            inMovement(
                request,
                place,
                found,
                before.filter(it -> it.movement.name().equals(found.name()))));
  }

  private static Optional<EditedBars> inMovement(
      Request request, Place place, MovementOutline outline, Optional<EditedBars> before) {
    List<String> names = outline.parts().stream().map(PartOutline::name).toList();
    Optional<String> part =
        Stream.concat(Stream.ofNullable(place.part()), before.map(it -> it.part).stream())
            .filter(names::contains)
            .findFirst()
            .or(() -> names.stream().findFirst());
    if (part.isEmpty()) {
      return Optional.empty();
    }
    List<String> shown = new ArrayList<>(names);
    shown.removeIf(name -> !name.equals(part.get()) && !request.context().contains(name));
    Selection proof =
        Selection.proof(shown).inMovements(List.of(outline.name())).inEdition(request.edition());
    Proof whole = proofAtCaret(request, proof);
    return whole.compiled().book().movements().stream()
        .filter(movement -> !movement.end().isZero())
        .findFirst()
        .flatMap(
            movement ->
                frameOf(request, movement, before.map(it -> it.frame))
                    .map(frame -> new EditedBars(request, whole, movement, part.get(), frame)));
  }

  /** As the parts have it, unless the caret is at a note that only the score has. */
  private static Proof proofAtCaret(Request request, Selection proof) {
    Proof ofParts = Proof.of(request.work(), proof);
    if (!request.work().dependsOnOutput(request.caret().file().path())) {
      return ofParts;
    }
    Proof ofScore = Proof.of(request.work(), proof.ofScore());
    List<Span> inParts = ofParts.places().toList();
    Optional<Span> atCaret =
        request.caret().nearest(Stream.concat(inParts.stream(), ofScore.places()), span -> span);
    return atCaret.isEmpty() || inParts.contains(atCaret.get()) ? ofParts : ofScore;
  }

  private static Optional<Integer> barAt(FileCaret caret, Movement movement) {
    return caret.timeIn(movement).map(movement.bars()::indexAt);
  }

  private static Optional<ShownBars> frameOf(
      Request request, Movement movement, Optional<ShownBars> before) {
    if (request.range().isPresent()) {
      return ShownBars.of(movement, request.range().get());
    }
    int lastBar = movement.bars().all().size() - 1;
    int bar =
        barAt(request.caret(), movement)
            .orElse(Math.min(lastBar, before.map(ShownBars::first).orElse(0)));
    return Optional.of(ShownBars.around(movement, bar, before));
  }

  /** Whether the caret's line has an error. One elsewhere does not keep these bars from view. */
  public boolean isBroken() {
    return broken;
  }

  /** Whether the caret's note is in these bars, as it need not be in a range. */
  public boolean holdsCaret() {
    return holdsCaret;
  }

  /** Always in one size, which is for the screen: a full score's staves would be too small. */
  public Book book() {
    Movement cut = Excerpt.of(movement, firstBar(), lastBar());
    Movement enlarged =
        new Movement(
            cut.name(),
            cut.title(),
            cut.parts(),
            cut.bars(),
            cut.layout().withStaffHeight(STAFF_MILLIMETRES).justified(),
            cut.matter());
    PageLayout own = book.layout();
    PageLayout paper =
        new PageLayout(
            "a2",
            false,
            own.margins(),
            STAFF_MILLIMETRES,
            own.vertical(),
            own.houseStyle(),
            false,
            false,
            PageBreak.NONE,
            new ReadingAids(false, false, ReadingAids.Showing.HIDE, ReadingAids.Showing.HIDE));
    return book.withMovements(List.of(enlarged)).withLayout(paper);
  }

  /** The paper on which these bars fill a view of so many pixels. */
  public Strip stripFor(double viewWidth, double viewHeight) {
    List<Staff> staves = movement.parts().stream().flatMap(it -> it.staves().stream()).toList();
    int lanes = staves.stream().mapToInt(staff -> staff.lanes().size()).sum();
    long moments = oneLine ? frame.momentsIn(movement) : 0;
    return Strip.of(viewWidth, viewHeight, staves.size(), lanes, moments, oneLine);
  }

  public BarRange bars() {
    return new BarRange(firstBar().number(), lastBar().number());
  }

  /** The title of the caret's part; it may be empty. */
  public String partTitle() {
    return movement.part(part).map(Part::title).orElse("");
  }

  /** The places of what is new since then, if that passage was of the same parts. */
  public Set<Span> changedSince(EditedBars earlier) {
    return selection.equals(earlier.selection)
        ? Changes.between(earlier.movement, movement).spans()
        : Set.of();
  }

  /**
   * Whether the two are of the same parts and as close as typing on, unlike a jump, leaves them.
   */
  public boolean isNear(EditedBars other) {
    return selection.equals(other.selection) && frame.isNear(other.frame);
  }

  private Bar firstBar() {
    return movement.bars().all().get(frame.first());
  }

  private Bar lastBar() {
    return movement.bars().all().get(frame.last());
  }
}
