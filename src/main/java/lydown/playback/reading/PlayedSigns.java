package lydown.playback.reading;

import java.util.HashSet;
import java.util.Set;
import lydown.music.Directive;
import lydown.music.Voice;
import lydown.music.sign.Barline;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;
import lydown.playback.tempo.TempoCurve;

/** Reads one voice's signs for what they do to the sound. */
final class PlayedSigns implements Sign.Visitor {
  private final TempoCurve tempo;
  private final Set<Fraction> breaths = new HashSet<>();
  private final Set<Fraction> caesuras = new HashSet<>();
  private Fraction now = Fraction.ZERO;

  PlayedSigns(Voice voice, TempoCurve tempo) {
    this.tempo = tempo;
    for (Directive directive : voice.directives().toList()) {
      now = directive.start();
      directive.sign().accept(this);
    }
  }

  Set<Fraction> breaths() {
    return breaths;
  }

  Set<Fraction> caesuras() {
    return caesuras;
  }

  @Override
  public void visit(Sign.Tempo sign) {
    tempo.add(now, sign);
  }

  @Override
  public void visit(Sign.Breath breath) {
    Set<Fraction> times =
        switch (breath) {
          case COMMA -> breaths;
          case CAESURA -> caesuras;
        };
    times.add(now);
  }

  // SoundingKeys and Neighbours look these up by time.

  @Override
  public void visit(Transposition transposition) {}

  @Override
  public void visit(Key key) {}

  // The bars and the route are laid out by these.

  @Override
  public void visit(Metre metre) {}

  @Override
  public void visit(Sign.Partial partial) {}

  @Override
  public void visit(Sign.BarNumber number) {}

  @Override
  public void visit(Barline barline) {}

  @Override
  public void visit(Sign.RepeatStart start) {}

  @Override
  public void visit(Sign.Ending ending) {}

  @Override
  public void visit(Sign.RepeatEnd end) {}

  @Override
  public void visit(Sign.Navigation navigation) {}

  // These change only the look: a note under an octave line has the pitch at which it sounds.

  @Override
  public void visit(Clef clef) {}

  @Override
  public void visit(Sign.Ottava ottava) {}

  @Override
  public void visit(Sign.Break forced) {}

  @Override
  public void visit(Sign.RehearsalMark mark) {}

  @Override
  public void visit(Sign.Beaming beaming) {}

  @Override
  public void visit(Sign.Stems stems) {}

  @Override
  public void visit(Sign.StemDirection direction) {}

  @Override
  public void visit(Sign.StaffChange change) {}

  @Override
  public void visit(Sign.CueClef clef) {}

  @Override
  public void visit(Sign.NoteSize size) {}

  @Override
  public void visit(Sign.HiddenNotes notes) {}

  @Override
  public void visit(Sign.PartName name) {}

  @Override
  public void visit(Sign.Command command) {}
}
