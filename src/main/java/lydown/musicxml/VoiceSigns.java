package lydown.musicxml;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.sign.Barline;
import lydown.music.sign.Clef;
import lydown.music.sign.Key;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.sign.Transposition;
import lydown.music.time.Fraction;

/** Follows one voice's signs: those of its staff, and those that change how its notes look. */
final class VoiceSigns implements Sign.Visitor {
  /** How an event is drawn. Its staff counts from 1. */
  record Look(int staff, Sign.StemDirection stem, Sign.NoteSize size, boolean hidden) {}

  private final StaffAttributes attributes;
  private final VoicePlaces places;
  private final String title;
  private final List<Look> looks = new ArrayList<>();
  private Fraction now = Fraction.ZERO;
  private int staff;
  private Sign.StemDirection stem = Sign.StemDirection.NEUTRAL;
  private Sign.NoteSize size = Sign.NoteSize.NORMAL;
  private boolean hidden;

  VoiceSigns(List<Event> events, StaffAttributes attributes, VoicePlaces places, String title) {
    this.attributes = attributes;
    this.places = places;
    this.title = title;
    staff = places.staff();
    for (Event event : events) {
      if (event instanceof Directive directive) {
        now = directive.start();
        directive.sign().accept(this);
      }
      looks.add(new Look(staff, stem, size, hidden));
    }
  }

  Look lookOf(int event) {
    return looks.get(event);
  }

  @Override
  public void visit(Clef clef) {
    attributes.setClef(now, clef);
  }

  @Override
  public void visit(Key key) {
    attributes.setKey(now, key);
  }

  @Override
  public void visit(Sign.Ottava ottava) {
    attributes.setOctaves(now, ottava.octaves());
  }

  @Override
  public void visit(Sign.CueClef cue) {
    attributes.setCueClef(now, cue.clef());
  }

  @Override
  public void visit(Sign.Stems stems) {
    Sign.StemDirection ofSeveral =
        stems.voice() % 2 == 1 ? Sign.StemDirection.UP : Sign.StemDirection.DOWN;
    stem = stems.voice() == 0 ? Sign.StemDirection.NEUTRAL : ofSeveral;
  }

  @Override
  public void visit(Sign.StemDirection direction) {
    stem = direction;
  }

  @Override
  public void visit(Sign.StaffChange change) {
    staff = change.staff() + 1;
  }

  @Override
  public void visit(Sign.NoteSize other) {
    size = other;
  }

  @Override
  public void visit(Sign.HiddenNotes notes) {
    hidden = notes.hidden();
  }

  @Override
  public void visit(Sign.PartName name) {
    String text = name.text().isEmpty() ? title : name.text();
    if (!text.isEmpty()) {
      Direction direction = new Direction(true, staff);
      direction.content().add("words", text);
      places.inserts().add(Inserts.Moment.opening(now), direction);
    }
  }

  @Override
  public void visit(Sign.Breath breath) {
    String name =
        switch (breath) {
          case COMMA -> "breath-mark";
          case CAESURA -> "caesura";
        };
    places.attachBefore(
        now, VoicePlaces.once(notations -> notations.child("articulations").add(name)));
  }

  /** It is the whole part's, so {@link PartWriter} writes it. */
  @Override
  public void visit(Transposition transposition) {}

  /** {@link Beams} follows it. */
  @Override
  public void visit(Sign.Beaming beaming) {}

  /** Only LilyPond knows what it means. */
  @Override
  public void visit(Sign.Command command) {}

  // ScoreSigns writes these once for all staves.

  @Override
  public void visit(Metre metre) {}

  @Override
  public void visit(Sign.Tempo tempo) {}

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

  @Override
  public void visit(Sign.Break forced) {}

  @Override
  public void visit(Sign.RehearsalMark mark) {}
}
