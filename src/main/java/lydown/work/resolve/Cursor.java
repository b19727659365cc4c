package lydown.work.resolve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Staff;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import lydown.text.Span;
import lydown.work.settings.Scope;

/** Where the next thing goes: the hand, its voice and its time, and what waits for a later note. */
final class Cursor {
  /** What a command can wait for. */
  enum Occasion {
    NOTE,
    NOTE_END,
    SLUR,
    BARLINE
  }

  private record Waiting(Sign sign, Span span) {}

  private final PartSource source;
  private final Findings findings;
  private final Signatures signatures = new Signatures();
  private final List<StaffBuilder> staves = new ArrayList<>();
  private final Map<Occasion, List<Waiting>> waiting = new EnumMap<>(Occasion.class);
  private final WrittenPitch pitch;
  private int hand;

  Cursor(PartSource source, Findings findings) {
    this.source = source;
    this.findings = findings;
    staves.add(new StaffBuilder(findings, signatures));
    pitch = new WrittenPitch(source.entry(), signatures);
    for (Directive directive : source.opening()) {
      if (directive.sign() instanceof Key && !source.entry().ownKey()) {
        place(directive.sign(), directive.span());
      } else {
        direct(directive.sign(), directive.span());
      }
    }
    source.global().forEach(signatures::note);
  }

  Signatures signatures() {
    return signatures;
  }

  int hand() {
    return hand;
  }

  StaffBuilder staff() {
    return staves.get(hand);
  }

  VoiceBuilder voice() {
    return staff().voice();
  }

  Fraction now() {
    return voice().now();
  }

  WrittenPitch pitch() {
    return pitch;
  }

  void direct(Sign sign, Span span) {
    pitch.sounding(sign, now()).forEach(each -> place(each, span));
  }

  private void place(Sign sign, Span span) {
    signatures.note(voice().direct(sign, span));
  }

  /** The first use of either hand makes the part a pair of staves; the pedals add a third. */
  void useHand(int staff) {
    if (staves.size() == 1) {
      voice().replaceDefaultClef(Clef.TREBLE);
    }
    while (staves.size() <= Math.max(1, staff)) {
      StaffBuilder lower = new StaffBuilder(findings, signatures);
      source.opening().stream()
          .filter(directive -> directive.sign() instanceof Sign.Beaming)
          .forEach(directive -> lower.voice().direct(directive.sign(), directive.span()));
      lower.voice().direct(Clef.BASS, Span.NOWHERE);
      lower.voice().direct(signatures.keyAt(Fraction.ZERO), Span.NOWHERE);
      lower.voice().direct(signatures.metreAt(Fraction.ZERO), Span.NOWHERE);
      staves.add(lower);
    }
    hand = staff;
  }

  int staffCount() {
    return staves.size();
  }

  /** A sign for the next note only, after which the voice goes back to what it had. */
  <S extends Sign> void once(Class<S> kind, S sign, S usual, Span span) {
    await(Occasion.NOTE_END, voice().inForce(kind).orElse(usual), span);
    direct(sign, span);
  }

  void await(Occasion occasion, Sign sign, Span span) {
    waiting.computeIfAbsent(occasion, unused -> new ArrayList<>()).add(new Waiting(sign, span));
  }

  void release(Occasion occasion) {
    List<Waiting> due = waiting.remove(occasion);
    if (due != null) {
      due.forEach(each -> direct(each.sign(), each.span()));
    }
  }

  /** Adds a note or rest, after whatever waited for it. */
  void sound(Event event, boolean startsSlur) {
    if (waiting.containsKey(Occasion.BARLINE) && signatures.barAt(now()).start().equals(now())) {
      release(Occasion.BARLINE);
    }
    if (startsSlur) {
      release(Occasion.SLUR);
    }
    release(Occasion.NOTE);
    voice().sound(event);
    if (!staff().inCue()) {
      staff().figures().moveTo(event);
      staff().chordSymbols().moveTo(event);
    }
    release(Occasion.NOTE_END);
  }

  List<Staff> build() {
    waiting
        .getOrDefault(Occasion.NOTE, List.of())
        .forEach(each -> findings.warning(each.span(), "no note follows this command"));
    return staves.stream()
        .map(staff -> staff.build(source.output() == Scope.Output.PART, pitch::intervalAt))
        .toList();
  }
}
