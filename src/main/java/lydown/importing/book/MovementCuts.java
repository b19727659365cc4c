package lydown.importing.book;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lydown.importing.source.SourceBar;
import lydown.importing.source.SourceScore;
import lydown.importing.source.Wording;
import lydown.music.mark.Mark;
import lydown.music.sign.Barline;
import lydown.music.sign.Sign;

/** Finds the movements of a file that holds several. MusicXML has no word for that. */
final class MovementCuts {
  private static final Pattern NUMBERED = Pattern.compile("(?s)([IVX]+|(No\\.? ?)?\\d+)\\b.*");
  private static final Pattern SECTION =
      Pattern.compile("(?is)\\W*(trio|alternativo|coda|var|minore|maggiore).*");
  private static final int MOST = 999;

  private MovementCuts() {}

  /** The index of each movement's first bar, and then the number of bars. */
  static List<Integer> of(SourceScore score) {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    boolean music = false;
    for (int index = 1; index < score.barCount(); index++) {
      music |= hasLength(score, index - 1);
      if (music
          && cuts.size() < MOST
          && hasLength(score, index)
          && startsMovement(score.column(index - 1), score.column(index))) {
        cuts.add(index);
      }
    }
    cuts.add(score.barCount());
    return cuts;
  }

  /** The words at the start of this bar that look like a title. */
  static String heading(List<SourceBar> column) {
    for (SourceBar bar : column) {
      if (bar.heading != null && bar.heading.what() instanceof Mark.Text text) {
        return Wording.oneLine(text.text().runs().get(0).text());
      }
    }
    return "";
  }

  private static boolean startsMovement(List<SourceBar> before, List<SourceBar> here) {
    SourceBar last = before.get(0);
    SourceBar first = here.get(0);
    Barline barline = last.barlineAt(last.length).orElse(Barline.PLAIN);
    String heading = heading(here);
    boolean closed = barline.equals(Barline.FINAL) || barline.endsRepeat();
    boolean fine =
        before.stream()
            .flatMap(bar -> bar.signs.stream())
            .anyMatch(sign -> sign.what() == Sign.Navigation.FINE);
    if (fine || first.ending != null || SECTION.matcher(heading).matches()) {
      return false;
    }
    boolean countsAgain =
        first.number.matches("[01]") && last.number.matches("X\\d+|[2-9]|[1-9]\\d+");
    boolean newTempo =
        first.signs(Sign.Tempo.class).stream()
            .anyMatch(tempo -> tempo.at().isZero() && tempo.what().printed());
    boolean newMetre = first.metre != null;
    return (countsAgain
            && (closed || (newMetre && !last.implicit && !barline.equals(Barline.PLAIN))))
        || (closed && newMetre && NUMBERED.matcher(heading).matches())
        || (barline.equals(Barline.FINAL)
            && newMetre
            && first.startsSystem
            && (newTempo || !heading.isEmpty()));
  }

  private static boolean hasLength(SourceScore score, int index) {
    return score.column(index).stream().anyMatch(bar -> !bar.length.isZero());
  }
}
