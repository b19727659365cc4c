package lydown.work.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.page.Matter;
import lydown.music.staves.SharedStaves;
import lydown.text.Diagnostic;
import lydown.work.cue.CueWish;
import lydown.work.settings.Declaration;
import lydown.work.settings.PlainValues;
import lydown.work.settings.Scope;
import lydown.work.settings.Settings;

/** Chooses the parts that one movement has in a book, and makes it. */
public final class MovementMaker {
  private final LoadedMovement loaded;
  private final Selection selection;
  private final MovementMusic music;
  private final Casting casting;
  private final List<Diagnostic> apart = new ArrayList<>();

  /** For each chosen part, the part whose written music it plays. */
  private final Map<String, String> writers = new LinkedHashMap<>();

  public MovementMaker(LoadedMovement loaded, Selection selection) {
    this.loaded = loaded;
    this.selection = selection;
    music = loaded.music(selection.output(), selection.edition());
    casting = music.casting();
    switch (selection.kind()) {
      case SCORE -> addOwn(part -> casting.renders(part, "score"));
      case VOCAL_SCORE -> chooseVocal();
      case PROOF, PROOF_OF_SCORE ->
          (selection.parts().isEmpty() ? casting.writtenParts() : selection.parts())
              .forEach(this::add);
      case PART -> choosePart(selection.parts().get(0));
    }
  }

  /** The settings for the movement as a whole; with one part in the book, that part's. */
  public Settings settings() {
    if (selection.kind() == Selection.Kind.PART) {
      return casting.settings(selection.parts().get(0));
    }
    return casting.ownParts().size() == 1
        ? casting.settings(casting.ownParts().iterator().next())
        : casting.settings();
  }

  /** Only what concerns the music in this book, so a fault in one part stops no other. */
  public Stream<Diagnostic> diagnostics() {
    Set<String> used = new HashSet<>(writers.values());
    used.addAll(selection.parts());
    for (String writer : writers.values()) {
      used.addAll(casting.reductionOf(writer));
      casting.lyricsSourceOf(writer).ifPresent(source -> used.add(source.part()));
    }
    if (selection.output() == Scope.Output.PART) {
      writers.values().stream()
          .flatMap(writer -> music.own(writer).quotes().stream())
          .flatMap(quote -> casting.writerOf(quote.part()).stream())
          .forEach(used::add);
    }
    // A part that is all errors has no music, but a score must not pass over it in silence.
    boolean wholeScore = selection.parts().isEmpty();
    return Stream.concat(
        loaded
            .checks(selection.output(), selection.edition())
            .about(
                part -> used.contains(part) || (wholeScore && !casting.ownParts().contains(part))),
        apart.stream());
  }

  public Movement make(Matter matter) {
    ScoreOrder order = loaded.music(Scope.Output.SCORE, selection.edition()).casting().order();
    PartMaker maker = new PartMaker(music, order);
    List<Part> parts = new ArrayList<>();
    for (String name : order.sorted(writers.keySet())) {
      boolean takesSigns =
          selection.kind() != Selection.Kind.SCORE
              && (parts.isEmpty() || selection.parts().contains(name));
      parts.add(maker.make(name, writers.getOrDefault(name, name), seatOf(name), takesSigns));
    }
    for (int at = 1; at < parts.size(); at++) {
      warnIfApart(parts.get(at - 1), parts.get(at));
    }
    Settings settings = settings();
    String endBarline =
        Stream.concat(Stream.of(settings), writers.values().stream().map(casting::settings))
            .filter(each -> each.find("end_barline").isPresent())
            .findFirst()
            .orElse(settings)
            .text("end_barline");
    String title =
        settings.find("movement_title").map(Declaration::value).orElseGet(casting::movementTitle);
    boolean tacet = parts.isEmpty() && !casting.ownParts().isEmpty();
    return Movement.of(
        loaded.name(),
        title,
        parts,
        Layouts.movement(settings, selection.kind() != Selection.Kind.PART, endBarline),
        tacet ? matter.withoutVerses() : matter);
  }

  private void warnIfApart(Part upper, Part lower) {
    String staff = upper.layout().sharedStaff();
    if (!staff.isEmpty()
        && staff.equals(lower.layout().sharedStaff())
        && !SharedStaves.canShare(upper, lower)) {
      casting.settings().all("order").stream()
          .filter(line -> line.value().contains(staff))
          .findFirst()
          .ifPresent(
              line ->
                  apart.add(
                      Diagnostic.warning(
                          line.source().span(),
                          upper.name()
                              + " and "
                              + lower.name()
                              + " stay on their own staves: to share one, each needs one staff and the same key signature")));
    }
  }

  private Seat seatOf(String part) {
    if (selection.kind() == Selection.Kind.PROOF && selection.parts().contains(part)) {
      return Seat.NAMED_IN_PROOF;
    } else if (selection.kind() != Selection.Kind.PART) {
      return Seat.IN_SCORE;
    } else if (!selection.parts().contains(part)) {
      return Seat.INCLUDED_IN_PART;
    }
    return writers.size() == 1 ? Seat.ALONE_IN_PART : Seat.OWN_IN_PART;
  }

  /** With no continuo, the lowest bass or keyboard instrument stands in for it. */
  private void chooseVocal() {
    addOwn(part -> casting.instrument(part).isVoice() && casting.renders(part, "score"));
    int voices = writers.size();
    addOwn(part -> casting.instrument(part).isContinuo());
    if (writers.size() == voices) {
      casting.ownParts().stream()
          .filter(part -> List.of("basses", "keyboards").contains(casting.instrument(part).group()))
          .max(Comparator.comparingInt(part -> casting.instrument(part).rank()))
          .ifPresent(this::add);
    }
  }

  private void choosePart(String part) {
    boolean own = casting.ownParts().contains(part) && casting.renders(part, "part");
    (own ? Optional.of(part) : casting.lenderOf(part))
        .ifPresent(writer -> writers.put(part, writer));
    PlainValues.names(casting.settings(part).text("include_parts")).forEach(this::add);
  }

  private void addOwn(Predicate<String> wanted) {
    casting.ownParts().stream().filter(wanted).forEach(this::add);
  }

  private void add(String part) {
    casting.writerOf(part).ifPresent(writer -> writers.putIfAbsent(part, writer));
  }

  /** What is written about the cues of the book's one player. */
  List<CueWish> cueWishes() {
    String writer = writers.get(selection.parts().get(0));
    return writer == null
        ? List.of()
        : music.own(writer).cueWishes().stream()
            .map(
                wish ->
                    wish.part() == null
                        ? wish
                        : new CueWish(
                            wish.time(),
                            casting.writerOf(wish.part()).orElse(wish.part()),
                            wish.bars(),
                            wish.label(),
                            wish.span()))
            .toList();
  }

  /** All whom the book's one player hears, in score order. */
  List<Part> othersAsTheySound() {
    PartMaker maker = new PartMaker(music, casting.order());
    return casting.order().sorted(casting.writtenParts()).stream()
        .filter(name -> !name.equals(writers.get(selection.parts().get(0))))
        .map(name -> maker.make(name, name, Seat.IN_SCORE, false).sounding())
        .toList();
  }

  /** The longest part's music, as the book's one player would read it. */
  Optional<Part> standIn() {
    return casting.writtenParts().stream()
        .max(Comparator.comparing(name -> music.own(name).end()))
        .map(
            writer ->
                new PartMaker(music, casting.order())
                    .make(selection.parts().get(0), writer, Seat.INCLUDED_IN_PART, true));
  }
}
