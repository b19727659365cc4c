package lydown.ripple.notes;

import lydown.music.time.Fraction;
import lydown.music.time.NoteValue;
import lydown.ripple.lex.Length;
import lydown.ripple.lex.LydownText;
import lydown.ripple.lex.RippleToken;
import lydown.ripple.notes.ExpandedToken.Role;

/** Writes notes and rests. It keeps the time, and the duration in force in either language. */
final class Notes {
  private static final String UNKNOWN = "?";
  private static final int MOST_BARS = 9999;

  final Pitches pitches = new Pitches();
  Fraction time = Fraction.ZERO;
  Fraction barLength = Fraction.ONE;

  /** So many notes in the time of so many. */
  Fraction tuplet = Fraction.ONE;

  /** Lydown's sign for the kind of grace notes that are being written, or nothing. */
  String grace = "";

  /** Only the main voice takes figures. */
  boolean mainVoice = true;

  /** What LilyPond gives to a note that states no duration. */
  Length length = Length.QUARTER;

  private final LydownText page;
  private final Figures figures;
  private String written = UNKNOWN;
  private boolean restate;
  private String openings = "";

  Notes(LydownText page, Figures figures) {
    this.page = page;
    this.figures = figures;
  }

  void open(String sign) {
    openings += sign;
  }

  /** The next note writes its duration. That also ends a macro. */
  void forgetDuration() {
    written = UNKNOWN;
  }

  /** The next duration that the original states is written, even if it seems to be in force. */
  void restateDuration() {
    restate = true;
  }

  void callMacro(RippleToken.MacroCall call) {
    page.lead((call.inheritsLength() ? duration(length, grace) : "") + call.text());
  }

  void write(RippleToken.Sound sound, Role role) {
    Length stated = sound.length();
    Length own = stated == null ? length : stated;
    length = own.carried();
    String graceSign = sound.appoggiatura() ? "^" : grace;
    Fraction start = time;
    time = graceSign.isEmpty() ? time.plus(own.value().length().dividedBy(tuplet)) : time;
    if (role == Role.IMPLIED) {
      return;
    }
    Fraction bars = time.minus(start).dividedBy(barLength);
    if (sound.sign().equals("R") && bars.isWhole() && !bars.isZero() && bars.floor() <= MOST_BARS) {
      page.sound(bars.floor() == 1 ? "R" : "R*" + bars, true);
      forgetDuration();
      return;
    }
    String duration = role == Role.FILLING ? written : duration(own, graceSign);
    boolean restated = restate && stated != null && role != Role.FILLING;
    boolean states = restated || !duration.equals(written);
    page.sound((states ? duration : "") + openings + bodyOf(sound), states);
    restate &= stated == null;
    written = duration;
    openings = "";
    if (mainVoice && time.isAfter(start)) {
      page.attach(figures.between(start, time));
      figures.takeRemarksBefore(time).forEach(page::comment);
    }
  }

  /** Invisible rests, which take no time of their own here. */
  void writeSpace(Fraction duration) {
    for (NoteValue value : NoteValue.filling(duration)) {
      page.sound(new Length(value, false).inLydown() + "s", true);
    }
    forgetDuration();
  }

  private String bodyOf(RippleToken.Sound sound) {
    return switch (sound.sign()) {
      case "" -> pitches.spell(sound.pitches());
      case "@" -> pitches.again();
      case "s" -> "s";
      default -> "r";
    };
  }

  private String duration(Length own, String graceSign) {
    if (!graceSign.isEmpty() || tuplet.equals(Fraction.ONE)) {
      return own.inLydown() + graceSign;
    }
    boolean triplet = tuplet.equals(Fraction.of(3, 2));
    return own.inLydown() + "%" + (triplet ? "" : tuplet.numerator() + "/" + tuplet.denominator());
  }
}
