package lydown.importing.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.music.lane.FigureGroup;
import lydown.music.lane.Harmony;
import lydown.music.mark.Mark;
import lydown.music.sign.Barline;
import lydown.music.sign.Metre;
import lydown.music.sign.Sign;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** One bar of one part, filled while it is read. */
public final class SourceBar {
  public final Losses.Site site;
  public final String number;

  /** It has no number of its own: a pickup, or the rest of a bar that was split. */
  public final boolean implicit;

  public final List<SourceNote> notes = new ArrayList<>();
  public final List<Placed<Sign>> signs = new ArrayList<>();
  public final List<Placed<Mark>> marks = new ArrayList<>();
  public final List<Placed<LinePoint>> lines = new ArrayList<>();
  public final List<Placed<Harmony>> harmonies = new ArrayList<>();
  public final List<Placed<FigureGroup>> figures = new ArrayList<>();

  /** How far the furthest voice gets. */
  public Fraction length = Fraction.ZERO;

  public @Nullable Metre metre;

  /** The passes of an ending that starts here; empty if they are not stated. */
  public @Nullable List<Integer> ending;

  public boolean endingStops;

  /** How often the repeat that ends here is played; 0 if that is not stated. */
  public int passes;

  /** Words at its start that look like the title of a movement. */
  public @Nullable Placed<Mark> heading;

  public boolean startsSystem;
  public boolean hidesStaff;

  /** Whether it has notes with a pitch, and notes with none. */
  public boolean pitched;

  public boolean unpitched;

  /** The lines of its staff; 0 if that is not stated here. */
  public int staffLines;

  /** The size of its staff in per cent; 0 if that is not stated here. */
  public int staffSize;

  public SourceBar(Losses.Site site, String number, boolean implicit) {
    this.site = site;
    this.number = number;
    this.implicit = implicit;
  }

  public <S extends Sign> List<Placed<S>> signs(Class<S> kind) {
    List<Placed<S>> found = new ArrayList<>();
    for (Placed<Sign> sign : signs) {
      if (kind.isInstance(sign.what())) {
        found.add(sign.with(kind.cast(sign.what())));
      }
    }
    return found;
  }

  /** The barline that is written at this moment, if any. */
  public Optional<Barline> barlineAt(Fraction at) {
    return signs(Barline.class).stream()
        .filter(line -> line.at().equals(at))
        .map(Placed::what)
        .findFirst();
  }
}
