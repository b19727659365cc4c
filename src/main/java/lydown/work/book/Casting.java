package lydown.work.book;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lydown.music.Directive;
import lydown.music.DrumKit;
import lydown.music.Instrument;
import lydown.music.pitch.Interval;
import lydown.music.time.Fraction;
import lydown.work.load.MovementText;
import lydown.work.resolve.NoteEntry;
import lydown.work.settings.Declaration;
import lydown.work.settings.DrumKits;
import lydown.work.settings.InstrumentKeys;
import lydown.work.settings.Instruments;
import lydown.work.settings.MusicValues;
import lydown.work.settings.PlainValues;
import lydown.work.settings.Scope;
import lydown.work.settings.Settings;
import lydown.work.settings.Titles;
import org.jspecify.annotations.Nullable;

/** The settings of one movement for one kind of book, and who plays whose music in it. */
public final class Casting {
  /** Where a part with no music of its own takes it from. */
  public record Source(String part, Declaration declaration) {}

  private final MovementText text;
  private final Scope scope;
  private final List<Declaration> declarations;
  private final Settings general;
  private final Set<String> ownParts = new LinkedHashSet<>();
  private final Map<String, List<String>> reductions = new HashMap<>();
  private final Set<String> namedParts;
  private final Map<String, Settings> byPart = new ConcurrentHashMap<>();

  Casting(MovementText text, Scope.Output output, String edition) {
    this.text = text;
    scope = new Scope(text.name(), null, output, edition);
    declarations = text.sections().flatMap(section -> section.declarations().stream()).toList();
    general = new Settings(declarations, scope);
    ownParts.addAll(text.parts().keySet());
    findReductions();
    namedParts = findNamedParts();
  }

  public Settings settings() {
    return general;
  }

  public Settings settings(String part) {
    return byPart.computeIfAbsent(part, name -> new Settings(declarations, scope.inPart(name)));
  }

  /** The parts that have music of their own, typed or reduced from others. */
  public Set<String> ownParts() {
    return Collections.unmodifiableSet(ownParts);
  }

  /** Those whose music is typed. */
  List<String> writtenParts() {
    return ownParts.stream().filter(part -> !reductions.containsKey(part)).toList();
  }

  /** The parts with music here that this one is made from; none unless it is a reduction. */
  List<String> reductionOf(String part) {
    return reductions.getOrDefault(part, List.of());
  }

  /** Set above the parts, it holds for the singers. */
  Optional<Source> lyricsSourceOf(String part) {
    return settings(part)
        .find("lyrics_source")
        .filter(line -> line.scope().part() != null || instrument(part).isVoice())
        .flatMap(line -> writerOf(line.value()).map(writer -> new Source(writer, line)))
        .filter(source -> !source.part().equals(part) && !reductions.containsKey(source.part()));
  }

  ScoreOrder order() {
    return new ScoreOrder(general, this::instrumentName);
  }

  /** Typed notes win over a reduction; the rests of a new part do not. */
  private void findReductions() {
    List<String> candidates =
        declarations.stream()
            .filter(line -> line.key().equals("reduction"))
            .map(line -> line.scope().part())
            .filter(part -> part != null && !text.hasNotes(part))
            .distinct()
            .toList();
    for (String part : candidates) {
      List<String> sources =
          PlainValues.names(
                  settings(part)
                      .find("reduction")
                      .filter(line -> line.scope().part() != null)
                      .map(Declaration::value)
                      .orElse(""))
              .stream()
              .filter(source -> text.parts().containsKey(source) && !candidates.contains(source))
              .distinct()
              .toList();
      if (!sources.isEmpty()) {
        reductions.put(part, sources);
        ownParts.add(part);
      }
    }
  }

  /** Every part that has music here or is given a source here. */
  public Set<String> namedParts() {
    return namedParts;
  }

  private Set<String> findNamedParts() {
    Set<String> names = new LinkedHashSet<>(ownParts());
    declarations.stream()
        .filter(
            declaration ->
                declaration.key().endsWith("source") && !declaration.key().equals("lyrics_source"))
        .map(declaration -> declaration.scope().part())
        .filter(Objects::nonNull)
        .forEach(names::add);
    general
        .group("colla_parte")
        .values()
        .forEach(doubling -> names.addAll(PlainValues.names(doubling.value())));
    return Collections.unmodifiableSet(names);
  }

  /** Whether the part's {@code render_modes} hold this word. */
  public boolean renders(String part, String mode) {
    return PlainValues.names(settings(part).text("render_modes")).contains(mode);
  }

  public Optional<Source> sourceOf(String part) {
    Settings settings = settings(part);
    Stream<Source> named =
        settings.findAny("source", "music_source").stream()
            .filter(
                declaration -> declaration.scope().part() != null && !declaration.value().isEmpty())
            .map(declaration -> new Source(declaration.value(), declaration));
    Stream<Source> doubled =
        settings.group("colla_parte").entrySet().stream()
            .filter(doubling -> PlainValues.names(doubling.getValue().value()).contains(part))
            .map(doubling -> new Source(doubling.getKey(), doubling.getValue()));
    return Stream.concat(named, doubled)
        .max(Comparator.comparingInt(source -> source.declaration().specificity()));
  }

  /** The part whose written music this one plays: itself if it has any. */
  public Optional<String> writerOf(String part) {
    return ownParts().contains(part) ? Optional.of(part) : lenderOf(part);
  }

  /** The first part along this one's sources that has music of its own. */
  public Optional<String> lenderOf(String part) {
    return sources(part).stream()
        .filter(name -> !name.equals(part) && ownParts().contains(name))
        .findFirst();
  }

  /** The part's source, that one's source and so on, until one comes twice. */
  public Set<String> sources(String part) {
    Set<String> chain = new LinkedHashSet<>();
    Optional<Source> next = sourceOf(part);
    while (next.isPresent() && chain.add(next.get().part())) {
      next = sourceOf(next.get().part());
    }
    return chain;
  }

  public String title(String part) {
    return settings(part)
        .find("title")
        .map(Declaration::value)
        .orElseGet(() -> Titles.ofPart(part));
  }

  public String movementTitle() {
    return general
        .find("movement_title")
        .map(Declaration::value)
        .orElseGet(() -> Titles.ofMovement(text.name()));
  }

  Interval transposition(String part) {
    return settings(part).get("transpose", MusicValues::transposition).orElse(Interval.UNISON);
  }

  /** What tells its instrument. A part that has no name goes by its title. */
  public String instrumentName(String part) {
    String name = Instruments.nameOf(part, settings(part));
    return name.isEmpty() ? settings(part).text("title") : name;
  }

  public Instrument instrument(String part) {
    Instrument usual = Instruments.of(instrumentName(part));
    Settings settings = settings(part);
    String sound = settings.text("midi_instrument");
    if (sound.isEmpty() && settings.find(NoteEntry.INSTRUMENT_KEY).isPresent()) {
      sound = InstrumentKeys.sound(usual);
    }
    DrumKit kit = kit(settings, usual);
    Instrument played = Objects.equals(kit, usual.kit()) ? usual : usual.withKit(kit);
    return sound.isEmpty() ? played : played.withSound(sound, Instruments.sounds().indexOf(sound));
  }

  /** The key that the part's instrument starts in, as a sign at the start. */
  Optional<Directive> instrumentKey(String part) {
    return settings(part)
        .find(NoteEntry.INSTRUMENT_KEY)
        .flatMap(
            line ->
                InstrumentKeys.read(line.value(), instrument(part))
                    .map(key -> new Directive(Fraction.ZERO, key, line.source().span())));
  }

  NoteEntry entry(String part) {
    Settings settings = settings(part);
    return new NoteEntry(
        instrument(part),
        NoteEntry.Mode.valueOf(settings.text("entry").toUpperCase(Locale.ROOT)),
        settings.is("key_signature", "show"),
        settings.find("key").filter(key -> key.scope().part() != null).isPresent());
  }

  /** A part that chooses a melodic sound for itself is pitched, whatever its name. */
  private static @Nullable DrumKit kit(Settings settings, Instrument usual) {
    String named = settings.text("percussion");
    DrumKit kit = settings.find("midi_instrument").isPresent() ? null : usual.kit();
    if (named.equals("none")) {
      return null;
    } else if (!named.isEmpty() || settings.is("entry", "kit")) {
      kit = DrumKits.named(named.isEmpty() ? usual.name() : named);
    }
    return kit == null
        ? null
        : kit.withLines(settings.get("staff_lines", PlainValues::count).orElse(kit.lines()));
  }
}
