package lydown.importing.source;

import java.util.List;

/** One part of the file, with a bar for each of the score's. */
public record SourcePart(ListedPart listed, int staves, List<SourceBar> bars) {
  public boolean isSung() {
    return bars.stream()
        .flatMap(bar -> bar.notes.stream())
        .anyMatch(note -> !note.syllables().isEmpty());
  }
}
