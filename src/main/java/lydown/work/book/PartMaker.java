package lydown.work.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import lydown.music.Directive;
import lydown.music.DrumKit;
import lydown.music.Event;
import lydown.music.Instrument;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.Lane;
import lydown.music.mark.Mark;
import lydown.music.mark.StyledText;
import lydown.music.pitch.Interval;
import lydown.music.sign.Clef;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.work.cue.CueNotes;
import lydown.work.resolve.ResolvedPart;
import lydown.work.resolve.ResolvedPart.Quote;
import lydown.work.settings.InstrumentKeys;
import lydown.work.settings.PlainValues;
import lydown.work.settings.Settings;

/** Makes the parts of one movement of a book from their resolved music. */
final class PartMaker {
  private final MovementMusic music;
  private final Casting casting;
  private final ScoreOrder order;
  private final Map<Fraction, SharedSigns> signsByLength = new HashMap<>();

  PartMaker(MovementMusic music, ScoreOrder order) {
    this.music = music;
    this.casting = music.casting();
    this.order = order;
  }

  /** The part {@code name}, playing the music written for {@code writer}. */
  Part make(String name, String writer, Seat seat, boolean withPeersSigns) {
    ResolvedPart resolved = music.played(name, writer);
    SharedSigns shared = signsByLength.computeIfAbsent(resolved.end(), this::sharedSigns);
    Settings settings = casting.settings(name);
    Predicate<String> streams =
        name.equals(writer) || seat == Seat.INCLUDED_IN_PART
            ? stream -> true
            : borrowedStreams(name)::contains;
    boolean foreignClefs =
        !music.clefOf(name).equals(music.clefOf(writer)) && resolved.staves().size() == 1;
    Instrument instrument = casting.instrument(name);
    DrumKit kit = instrument.kit();
    DrumStaff drums = kit == null ? null : new DrumStaff(kit, resolved, casting.entry(writer));
    Interval transposition = kit == null ? casting.transposition(name) : Interval.UNISON;
    PrintedPitch.Look look =
        new PrintedPitch.Look(
            seat.isInScore() && settings.get("concert_pitch", PlainValues::flag).orElse(false),
            settings.is("key_signature", "show"),
            seat == Seat.ALONE_IN_PART && !casting.movementTitle().isEmpty());
    List<Staff> staves = new ArrayList<>();
    for (Staff staff : resolved.staves()) {
      List<Voice> voices = new ArrayList<>(staff.voices());
      shared.voiceFor(staff, resolved, withPeersSigns).ifPresent(voices::add);
      voices.replaceAll(
          voice -> adapted(voice, shared, foreignClefs, seat).transposed(transposition));
      if (!name.equals(writer)) {
        voices.replaceAll(voice -> onOwnInstrument(voice, name));
      }
      if (seat != Seat.IN_SCORE && seat != Seat.INCLUDED_IN_PART) {
        quoted(resolved, staves.size()).ifPresent(voices::add);
      }
      List<Lane> lanes =
          staff.lanes().stream()
              .filter(lane -> streams.test(lane.stream()) && !settings.is(lane.stream(), "hide"))
              .map(lane -> lane.transposed(time -> transposition))
              .toList();
      Staff sounding = new Staff(voices, lanes);
      Staff printed =
          drums == null ? PrintedPitch.of(sounding, instrument, look) : drums.of(sounding);
      staves.add(DrumCues.placed(printed, quotedDrums(resolved, staves.size())));
    }

    return new Part(
        name,
        casting.title(name) + keyInTitle(name, instrument, staves.get(0)),
        drums == null ? instrument : instrument.withKit(drums.kit()),
        List.copyOf(staves),
        Layouts.staff(settings, name, order, seat),
        casting.reductionOf(writer));
  }

  private List<Quote> quotedDrums(ResolvedPart host, int staff) {
    return host.quotes().stream()
        .filter(quote -> quote.staff() == staff && casting.instrument(quote.part()).kit() != null)
        .toList();
  }

  /** A title of the user's own stays as it is, and so does a name that says the key already. */
  private String keyInTitle(String name, Instrument instrument, Staff staff) {
    Transposition opening = staff.signs(Transposition.class).get(Fraction.ZERO);
    return opening == null
            || name.isEmpty()
            || casting.settings(name).find("title").isPresent()
            || casting.title(name).contains(" in ")
            || !InstrumentKeys.isNamed(opening, instrument)
        ? ""
        : " " + opening.words();
  }

  /** A borrower has its own instrument's key, and not the writer's. */
  private Voice onOwnInstrument(Voice voice, String name) {
    List<Event> events = new ArrayList<>(voice.events());
    events.removeIf(event -> event instanceof Directive own && own.sign() instanceof Transposition);
    if (voice.role() == Voice.Role.PLAYED && voice.number() == 1) {
      casting.instrumentKey(name).ifPresent(key -> events.add(0, key));
    }
    return voice.withEvents(events);
  }

  private SharedSigns sharedSigns(Fraction length) {
    List<ResolvedPart> peers =
        casting.ownParts().stream()
            .map(music::own)
            .filter(part -> part.end().equals(length))
            .toList();
    return new SharedSigns(music.global(), peers);
  }

  private List<String> borrowedStreams(String name) {
    List<String> streams =
        new ArrayList<>(PlainValues.names(casting.settings(name).text("source_streams")));
    if (streams.isEmpty() && casting.instrument(name).isVoice()) {
      streams.add("lyrics");
    }
    if (casting
        .sourceOf(name)
        .filter(source -> source.declaration().key().equals("music_source"))
        .isPresent()) {
      streams.remove("lyrics");
    }
    return streams;
  }

  /** A borrower that reads another clef keeps it throughout. */
  private static Voice adapted(Voice voice, SharedSigns shared, boolean foreignClefs, Seat seat) {
    List<Event> events = new ArrayList<>(voice.events().size());
    for (Event event : voice.events()) {
      if (!(event instanceof Directive directive)) {
        events.add(event);
      } else if (!(directive.sign() instanceof Clef && foreignClefs && !directive.start().isZero())
          && !(directive.sign() instanceof Sign.PartName && !seat.isInScore())) {
        events.add(directive.withSign(shared.numbered(directive)));
      }
    }
    return voice.withEvents(events);
  }

  private Optional<Voice> quoted(ResolvedPart host, int staff) {
    List<Event> events = new ArrayList<>();
    for (Quote quote : host.quotes()) {
      boolean overlaps =
          !events.isEmpty() && events.get(events.size() - 1).end().isAfter(quote.from());
      if (quote.staff() == staff && !overlaps) {
        casting.writerOf(quote.part()).ifPresent(writer -> events.addAll(cue(quote, writer)));
      }
    }
    return events.isEmpty()
        ? Optional.empty()
        : Optional.of(new Voice(Voice.Role.CUE, 2, List.copyOf(events)));
  }

  private List<Event> cue(Quote quote, String writer) {
    Voice main =
        music
            .own(writer)
            .staves()
            .get(0)
            .voices()
            .get(0)
            .transposed(casting.transposition(quote.part()));
    StyledText label =
        Objects.requireNonNullElse(quote.label(), StyledText.plain(casting.title(quote.part())));
    Mark.Placement side = quote.above() ? Mark.Placement.ABOVE : Mark.Placement.BELOW;
    CueNotes.Look look = new CueNotes.Look(label, side, quote.above(), quote.clef());
    return CueNotes.of(main, quote.from(), quote.to(), look, quote.span());
  }
}
