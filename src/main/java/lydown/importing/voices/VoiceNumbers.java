package lydown.importing.voices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each strand a staff and one of its four voices. Voices 1 and 3 have their stems up, so the
 * file's stems decide. Strands that are joined get the same voice, and a lone one gets the first.
 */
final class VoiceNumbers {
  private static final List<Integer> UPPER = List.of(1, 3, 2, 4);
  private static final List<Integer> LOWER = List.of(2, 4, 1, 3);
  private static final List<Integer> SPARE_UPPER = List.of(3, 4, 2);
  private static final List<Integer> SPARE_LOWER = List.of(4, 2, 3);

  /** Words stay with the first voice, whatever the stems say. */
  private static final int SUNG = 1000;

  /** The share of its notes on one staff that makes a voice that staff's. */
  private static final double HABIT = 0.7;

  private final Strands strands;
  private final int staves;
  private final Map<String, int[]> notesByStaff = new HashMap<>();

  private VoiceNumbers(Strands strands, int staves) {
    this.strands = strands;
    this.staves = staves;
  }

  static void assign(Strands strands, int staves) {
    new VoiceNumbers(strands, staves).assign();
  }

  private void assign() {
    for (Strand strand : strands.all) {
      count(strand, notesByStaff.computeIfAbsent(strand.name, any -> new int[staves]));
    }
    strands.all.stream()
        .filter(strand -> strand.previous == null)
        .map(VoiceNumbers::runFrom)
        .forEach(this::chooseStaff);
    strands.byBar.forEach(this::chooseSides);
    strands.byBar.forEach(this::chooseNumbers);
  }

  private void chooseStaff(List<Strand> run) {
    int[] own = new int[staves];
    run.forEach(strand -> count(strand, own));
    int[] usual = Objects.requireNonNull(notesByStaff.get(run.get(0).name));
    int habit = most(usual);
    boolean crosses = own[habit] > 0 && usual[habit] >= HABIT * IntStream.of(usual).sum();
    run.forEach(strand -> strand.staff = crosses ? habit : most(own));
  }

  private void chooseSides(List<Strand> bar) {
    for (int staff = 0; staff < staves; staff++) {
      List<Strand> here = on(bar, staff);
      if (here.size() > 1) {
        Strand first = here.get(0);
        Map<Strand, Double> heights = new HashMap<>();
        here.forEach(strand -> heights.put(strand, strand.height(strand.equals(first) ? 70 : 0)));
        here.sort(Comparator.comparing(heights::get).reversed());
        List<Strand> sung = here.stream().filter(Strand::isSung).toList();
        for (int rank = 0; rank < here.size(); rank++) {
          Strand strand = here.get(rank);
          boolean up = rank == 0 || (rank < here.size() - 1 && strand.stems() > 0);
          int weight = rank == 0 || rank == here.size() - 1 ? 2 : 1;
          strand.side = sung.equals(List.of(strand)) ? SUNG : up ? weight : -weight;
          strand.upper = up;
        }
      }
    }
  }

  private void chooseNumbers(List<Strand> bar) {
    for (int staff = 0; staff < staves; staff++) {
      List<Strand> here = on(bar, staff);
      Map<Strand, Integer> sides = new LinkedHashMap<>();
      for (Strand strand : here) {
        if (strand.previous == null) {
          sides.put(strand, runFrom(strand).stream().mapToInt(each -> each.side).sum());
        } else {
          strand.number = strand.previous.number;
        }
      }
      sides.entrySet().stream()
          .sorted(
              Comparator.comparingInt(
                  entry ->
                      entry.getKey().hasNotes() || here.size() <= UPPER.size()
                          ? -Math.abs(entry.getValue())
                          : 1))
          .forEach(
              entry ->
                  entry.getKey().number =
                      freeNumber(entry.getKey(), entry.getValue() < 0 ? LOWER : UPPER, here));
    }
    bar.stream()
        .filter(strand -> strand.number == 0 && strand.hasNotes())
        .forEach(strand -> borrowVoice(strand, bar));
  }

  /** A fifth voice becomes one of another staff, and is drawn on its own. */
  private void borrowVoice(Strand strand, List<Strand> bar) {
    for (int staff = 0; staff < staves && strand.number == 0; staff++) {
      if (staff != strand.staff) {
        strand.number =
            freeNumber(strand, strand.upper ? SPARE_UPPER : SPARE_LOWER, on(bar, staff));
        strand.staff = strand.number == 0 ? strand.staff : staff;
      }
    }
    if (strand.next != null) {
      strand.next.previous = null;
      strand.next = null;
    }
  }

  /** With more than four, those that follow one another share a voice. */
  private static int freeNumber(Strand strand, List<Integer> wanted, List<Strand> here) {
    return Stream.concat(
            wanted.stream()
                .filter(number -> here.stream().noneMatch(other -> other.number == number)),
            wanted.stream()
                .filter(
                    number ->
                        here.stream()
                            .noneMatch(other -> other.number == number && clash(strand, other))))
        .findFirst()
        .orElse(0);
  }

  private static boolean clash(Strand one, Strand other) {
    return (one.start().isBefore(other.end()) && other.start().isBefore(one.end()))
        || (one.next != null && other.next != null);
  }

  private static List<Strand> on(List<Strand> bar, int staff) {
    List<Strand> here = new ArrayList<>(bar);
    here.removeIf(strand -> strand.staff != staff);
    return here;
  }

  private static List<Strand> runFrom(Strand first) {
    List<Strand> run = new ArrayList<>();
    for (Strand strand = first; strand != null; strand = strand.next) {
      run.add(strand);
    }
    return run;
  }

  private static void count(Strand strand, int[] byStaff) {
    strand.notes.forEach(note -> byStaff[note.staff]++);
  }

  private static int most(int[] counts) {
    int best = 0;
    for (int i = 1; i < counts.length; i++) {
      best = counts[i] > counts[best] ? i : best;
    }
    return best;
  }
}
