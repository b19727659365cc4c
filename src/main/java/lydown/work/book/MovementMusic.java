package lydown.work.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lydown.music.Directive;
import lydown.music.Staff;
import lydown.music.pitch.Interval;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.staves.Reduction;
import lydown.music.time.Fraction;
import lydown.text.Span;
import lydown.work.check.SettingChecks;
import lydown.work.load.MovementText;
import lydown.work.load.Section;
import lydown.work.resolve.ItemRun;
import lydown.work.resolve.NoteEntry;
import lydown.work.resolve.PartSource;
import lydown.work.resolve.ResolvedPart;
import lydown.work.resolve.SettingSigns;
import lydown.work.settings.Instruments;
import lydown.work.settings.Scope.Output;
import lydown.work.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The resolved parts and the global music of one movement, for one kind of book and one edition.
 */
public final class MovementMusic {
  /** The settings that global music decides for every part that does not set them itself. */
  private static final Map<String, Class<? extends Sign>> TIMING =
      Map.of(
          "key", Key.class,
          "time", Metre.class,
          "pickup", Sign.Partial.class,
          "start_measure_number", Sign.BarNumber.class);

  private record Role(String part, String writer) {}

  private final MovementText text;
  private final Set<String> definedNames;
  private final Output output;
  private final Casting casting;
  private final PartCache cache;
  private final Map<Role, ResolvedPart> resolved = new HashMap<>();
  private @Nullable ResolvedPart global;
  private @Nullable Fraction end;

  MovementMusic(
      MovementText text, Set<String> definedNames, Output output, String edition, PartCache cache) {
    this.definedNames = definedNames;
    this.text = text;
    this.output = output;
    this.cache = cache;
    casting = new Casting(text, output, edition);
  }

  public Casting casting() {
    return casting;
  }

  /** The music of a part that has its own. */
  public ResolvedPart own(String part) {
    return played(part, part);
  }

  /** The writer's music with this part's clef and beaming. */
  synchronized ResolvedPart played(String part, String writer) {
    Role role = new Role(part, writer);
    ResolvedPart music = resolved.get(role);
    if (music == null) {
      music =
          casting.reductionOf(writer).isEmpty()
              ? withSharedWords(writer, upToEnd(part, source(part, writer)))
              : reduction(writer);
      resolved.put(role, music);
    }
    return music;
  }

  /** Where the source takes its words from a third part, they come from there. */
  private ResolvedPart withSharedWords(String part, ResolvedPart music) {
    Set<String> seen = new HashSet<>(Set.of(part));
    ResolvedPart sung = music;
    Casting.Source first = casting.lyricsSourceOf(part).orElse(null);
    for (Casting.Source next = first;
        first != null && next != null && seen.add(next.part());
        next = casting.lyricsSourceOf(next.part()).orElse(null)) {
      sung =
          SharedWords.added(
              sung,
              upToEnd(next.part(), source(next.part(), next.part())),
              first.declaration().source().valueSpan());
    }
    return sung;
  }

  private ResolvedPart reduction(String part) {
    Interval own = casting.transposition(part);
    List<Staff> sources = new ArrayList<>();
    for (String name : casting.reductionOf(part)) {
      // The reduction's own transposition comes later, and may be the whole work's.
      Interval other = casting.transposition(name);
      int octaves = casting.instrument(name).soundsAbove() / 12;
      Interval sounding =
          new Interval(
              other.steps() - own.steps() + 7 * octaves,
              other.semitones() - own.semitones() + 12 * octaves);
      own(name)
          .staves()
          .forEach(
              staff ->
                  sources.add(
                      new Staff(
                          staff.playedVoices().map(voice -> voice.transposed(sounding)).toList(),
                          List.of())));
    }
    return new ResolvedPart(Reduction.of(sources), List.of(), List.of(), List.of(), false);
  }

  public synchronized ResolvedPart global() {
    if (global == null) {
      global = upToEnd(null, globalSource());
    }
    return global;
  }

  /** The clef in which a part starts unless its music says otherwise. */
  Clef clefOf(String part) {
    return casting
        .settings(part)
        .get("clef", Clef::named)
        .orElseGet(() -> casting.instrument(part).clef());
  }

  private ResolvedPart upToEnd(@Nullable String part, PartSource source) {
    ResolvedPart music = cache.resolve(text.name(), part, source);
    return music.waitsForEnd() ? cache.resolve(text.name(), part, source.endingAt(end())) : music;
  }

  private Fraction end() {
    if (end == null) {
      end =
          casting.ownParts().stream()
              .map(part -> cache.resolve(text.name(), part, source(part, part)).end())
              .reduce(Fraction.ZERO, Fraction::max);
    }
    return end;
  }

  private PartSource globalSource() {
    List<Directive> opening =
        SettingSigns.KEYS.stream()
            .filter(TIMING::containsKey)
            .flatMap(key -> declared(casting.settings(), key).stream())
            .toList();
    return new PartSource(
        text.global(),
        opening,
        false,
        NoteEntry.USUAL,
        List.of(),
        macros(casting.settings()),
        definedNames,
        outputFor(text.global()),
        true,
        null);
  }

  private PartSource source(String part, String writer) {
    Settings settings = casting.settings(writer);
    List<ItemRun> passages =
        text.parts().getOrDefault(writer, List.of()).stream().map(Section::passage).toList();
    List<Directive> shared = cache.resolve(text.name(), null, globalSource()).directives().toList();
    List<Directive> opening = new ArrayList<>();
    opening.add(atStart(casting.instrument(part).clef(), Span.NOWHERE));
    opening.add(atStart(Key.C_MAJOR, Span.NOWHERE));
    opening.add(atStart(Metre.COMMON, Span.NOWHERE));
    if (Instruments.beamsManually(Instruments.nameOf(part, casting.settings(part)))) {
      opening.add(atStart(new Sign.Beaming(true), Span.NOWHERE));
    }
    for (String key : SettingSigns.KEYS) {
      Class<? extends Sign> timing = TIMING.get(key);
      if (timing != null
          && settings.find(key).filter(own -> own.scope().part() != null).isEmpty()) {
        shared.stream()
            .filter(sign -> sign.start().isZero() && timing.isInstance(sign.sign()))
            .forEach(opening::add);
      } else {
        declared(
                key.equals("clef") || key.startsWith("beam") ? casting.settings(part) : settings,
                key)
            .ifPresent(opening::add);
      }
    }
    casting.instrumentKey(writer).ifPresent(opening::add);
    List<Directive> later =
        shared.stream().filter(directive -> !directive.start().isZero()).toList();
    boolean manual = settings.is("accidentals", "manual");
    return new PartSource(
        passages,
        List.copyOf(opening),
        manual,
        casting.entry(writer),
        later,
        macros(settings),
        definedNames,
        outputFor(passages),
        false,
        null);
  }

  private Output outputFor(List<ItemRun> passages) {
    return passages.stream().anyMatch(ItemRun::dependsOnOutput) ? output : Output.ANY;
  }

  private static Optional<Directive> declared(Settings settings, String key) {
    return settings
        .find(key)
        .filter(found -> !key.equals("pickup") || !SettingChecks.fillsBar(found, settings))
        .flatMap(
            found ->
                SettingSigns.of(key, found.value())
                    .map(sign -> atStart(sign, found.source().span())));
  }

  private static Directive atStart(Sign sign, Span span) {
    return new Directive(Fraction.ZERO, sign, span);
  }

  private static Map<String, Span> macros(Settings settings) {
    Map<String, Span> patterns = new HashMap<>();
    settings
        .group("macros")
        .forEach((name, declaration) -> patterns.put(name, declaration.source().valueSpan()));
    return patterns;
  }
}
