package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import lydown.music.Event;
import lydown.music.lane.ChordSymbols;
import lydown.music.lane.Harmony;
import lydown.music.time.Fraction;
import lydown.syntax.Item;
import org.jspecify.annotations.Nullable;

/** Lays chord symbols over their notes. */
final class ChordSymbolLine {
  private static final int MOST_ON_A_NOTE = 1024;

  private final Findings findings;
  private final NavigableMap<Fraction, ChordSymbols.Symbol> symbols = new TreeMap<>();
  private final List<Item.ChordSymbol> onNote = new ArrayList<>();
  private @Nullable Event note;

  ChordSymbolLine(Findings findings) {
    this.findings = findings;
  }

  /** The symbols that come next belong to this note or rest. */
  void moveTo(Event next) {
    if (!next.length().isZero()) {
      layOut();
      note = next;
    }
  }

  void add(Item.ChordSymbol symbol) {
    if (note == null) {
      findings.warning(symbol.span(), "no note stands before this chord symbol");
    } else if (onNote.size() == MOST_ON_A_NOTE) {
      throw new OverLimit("this note is over the limit of " + MOST_ON_A_NOTE + " chord symbols");
    } else {
      onNote.add(symbol);
    }
  }

  ChordSymbols build() {
    layOut();
    return new ChordSymbols(List.copyOf(symbols.values()));
  }

  /** A length holds for the note's later symbols too. Before any, they share the note equally. */
  private void layOut() {
    if (note == null || onNote.isEmpty()) {
      return;
    }
    Fraction length = note.length().dividedBy(Fraction.of(onNote.size()));
    Fraction at = note.start();
    for (Item.ChordSymbol symbol : onNote) {
      Harmony harmony = symbol.harmony();
      if (!at.isBefore(note.end())) {
        findings.warning(symbol.span(), "the note is over before this chord symbol starts");
        break;
      } else if (harmony != null) {
        symbols.put(at, new ChordSymbols.Symbol(at, harmony, symbol.span()));
      }
      length = Objects.requireNonNullElse(symbol.length(), length);
      at = at.plus(length);
    }
    onNote.clear();
  }
}
