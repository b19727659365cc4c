package lydown.importing.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.importing.source.Losses;
import lydown.importing.source.SourceBar;
import lydown.importing.source.SourcePart;
import lydown.importing.source.SourceScore;
import lydown.importing.source.Wording;
import lydown.importing.voices.BarTimes;
import lydown.importing.voices.DraftPart;
import lydown.importing.xml.XmlFault;
import lydown.music.Bars;
import lydown.music.Book;
import lydown.music.Directive;
import lydown.music.Environment;
import lydown.music.Movement;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.page.Matter;
import lydown.music.page.StaffLayout;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.project.Names;
import lydown.work.book.UsualLayouts;
import lydown.work.settings.Instruments;

/** Puts the movements and their parts together. */
final class BookAssembly {
  private static final int MOST_STAVES = 3;
  private static final long MOST_WHOLE_NOTES = 1_000_000;

  private final SourceScore score;
  private final Losses losses;
  private final List<PartIdentity> identities;
  private final List<Integer> cuts;

  BookAssembly(SourceScore score, Losses losses) {
    this.score = score;
    this.losses = losses;
    identities = PartIdentity.of(score.parts());
    cuts = MovementCuts.of(score);
  }

  ImportedBook assemble() throws InterruptedException {
    List<MetrePlan> plans = new ArrayList<>();
    for (int index = 0; index + 1 < cuts.size(); index++) {
      plans.add(new MetrePlan(score, cuts.get(index), cuts.get(index + 1), losses));
    }
    long size =
        plans.stream().mapToLong(plan -> plan.times().end().floor() + plan.times().count()).sum();
    if (size * score.parts().stream().mapToInt(SourcePart::staves).sum() > MOST_WHOLE_NOTES) {
      throw new XmlFault(
          "its staves together are over the limit of 1,000,000 bars and whole notes");
    }
    List<Movement> movements = new ArrayList<>();
    for (MetrePlan plan : plans) {
      movements.add(movement(plan, movements.size() + 1));
    }
    Book book =
        new Book(
            score.credits(),
            null,
            "",
            List.copyOf(movements),
            UsualLayouts.page(),
            score.matter(),
            new Environment(List.of(), null, Map.of()));
    return new ImportedBook(book, losses.list(this::partName, this::barName));
  }

  private Movement movement(MetrePlan metres, int number) throws InterruptedException {
    BarTimes times = metres.times();
    boolean alone = cuts.size() == 2;
    String heading = alone ? "" : MovementCuts.heading(score.column(times.first()));
    for (SourcePart part : score.parts()) {
      for (SourceBar bar : times.of(part).subList(alone ? 0 : 1, times.count())) {
        Optional.ofNullable(bar.heading).ifPresent(bar.marks::add);
      }
    }
    List<Directive> shared = GlobalSigns.of(score, metres, losses);
    Bars bars = Bars.of(shared, times.end());
    UnaryOperator<Key> modes = KeyModes.of(score, times);
    List<Part> parts = new ArrayList<>();
    for (int index = 0; index < identities.size(); index++) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      PartIdentity identity = identities.get(index);
      SourcePart source = score.parts().get(index);
      List<Staff> staves = DraftPart.staves(source, times, shared, identity.instrument(), modes);
      parts.addAll(parts(source, identity, staves, shared));
    }
    String name = alone ? "" : movementName(number, heading, shared);
    String title = alone || !heading.isEmpty() ? heading : number + ".";
    return new Movement(
        name, title, List.copyOf(parts), bars, UsualLayouts.movement(), Matter.NONE);
  }

  /** A part has three staves at most, so any further ones become parts of their own. */
  private List<Part> parts(
      SourcePart source, PartIdentity identity, List<Staff> staves, List<Directive> shared) {
    Set<String> taken = identities.stream().map(PartIdentity::name).collect(Collectors.toSet());
    List<Part> parts = new ArrayList<>();
    for (int first = 0; first < staves.size(); first += MOST_STAVES) {
      List<Staff> own =
          new ArrayList<>(staves.subList(first, Math.min(staves.size(), first + MOST_STAVES)));
      if (staves.size() > MOST_STAVES) {
        source
            .bars()
            .get(0)
            .site
            .lose(
                "a part of more than three staves is divided, and its voices stay on their own staves");
        own.replaceAll(BookAssembly::withoutStaffChanges);
      }
      List<Voice> voices = new ArrayList<>(own.get(0).voices());
      voices.add(new Voice(Voice.Role.SHARED, 1, List.copyOf(shared)));
      own.set(0, new Staff(voices, own.get(0).lanes()));
      String name = first == 0 ? identity.name() : identity.numbered(taken).name();
      parts.add(
          new Part(
              name,
              identity.title(),
              identity.instrument(),
              List.copyOf(own),
              layout(name, identity, source)));
    }
    return parts;
  }

  private StaffLayout layout(String name, PartIdentity identity, SourcePart source) {
    StaffLayout usual = UsualLayouts.staff(name);
    boolean bracketed =
        score.parts().stream()
            .anyMatch(part -> !part.listed().bracket().isEmpty() && part.staves() == 1);
    int percent = source.staves() == 1 ? source.bars().get(0).staffSize : 0;
    // Six steps halve a staff.
    int steps = percent == 0 ? 0 : (int) Math.round(6 * Math.log(percent / 100.0) / Math.log(2));
    boolean ossia =
        steps < 0
            && source.bars().stream().filter(bar -> bar.pitched).count() * 4 < source.bars().size();
    boolean hides = ossia || source.bars().stream().anyMatch(bar -> bar.hidesStaff);
    return new StaffLayout(
        !bracketed ? usual.bracket() : source.staves() > 1 ? "" : source.listed().bracket(),
        "",
        source.listed().nameShown() ? usual.name() : StaffLayout.Name.HIDDEN,
        Instruments.abbreviation(name, identity.title()),
        usual.smallCaps(),
        hides ? StaffLayout.WhenEmpty.HIDE : usual.whenEmpty(),
        usual.notationSize(),
        usual.staffSize() + steps,
        usual.noteHeads(),
        usual.incipitClef());
  }

  private static Staff withoutStaffChanges(Staff staff) {
    return new Staff(
        staff.voices().stream()
            .map(
                voice ->
                    voice.withEvents(
                        voice.events().stream()
                            .filter(
                                event ->
                                    !(event instanceof Directive directive
                                        && directive.sign() instanceof Sign.StaffChange))
                            .toList()))
            .toList(),
        staff.lanes());
  }

  /** After its heading or, if that is only a number, its tempo. */
  private String movementName(int number, String heading, List<Directive> shared) {
    Stream<String> tempos =
        shared.stream()
            .filter(sign -> sign.start().isZero())
            .map(sign -> sign.sign() instanceof Sign.Tempo tempo ? tempo.text() : "");
    String words =
        Stream.concat(Stream.of(heading.replaceFirst("^([IVX]+|(No\\.? ?)?\\d+)\\b", "")), tempos)
            .map(Names::of)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("movement");
    return String.format(Locale.ROOT, cuts.size() > 100 ? "%03d-%s" : "%02d-%s", number, words);
  }

  /** Its title, or its file's name if another part has that title too. */
  private String partName(int index) {
    PartIdentity part = identities.get(index);
    boolean shared =
        identities.stream().filter(other -> other.title().equals(part.title())).count() > 1;
    return shared ? part.name() : Wording.oneLine(part.title());
  }

  /** As the file numbers it; with several movements, "2/14" is bar 14 of the second. */
  private String barName(int index) {
    int found = Collections.binarySearch(cuts, index);
    int movement = found >= 0 ? found : -found - 2;
    String number = score.column(index).get(0).number;
    return (cuts.size() > 2 ? (movement + 1) + "/" : "")
        + (number.isEmpty() ? index - cuts.get(movement) + 1 : number);
  }
}
