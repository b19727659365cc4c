package lydown.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.music.Instrument;
import lydown.work.book.ScoreOrder;
import lydown.work.settings.Instruments;
import lydown.work.settings.PlainValues;

/** An {@code order} that can be rearranged: brackets, their staves, and the parts on each. */
record Seating(List<Seat> seats) {
  private static final Pattern ENTRY = Pattern.compile("\\[[^\\]]*\\]|[^,\\s]+");

  /** Neighbours with the same staff share it, and likewise a bracket, unless that is empty. */
  record Seat(String part, String staff, String bracket) {
    Seat takenBy(String other) {
      return new Seat(other, staff, bracket);
    }
  }

  static Seating parse(String order) {
    List<Seat> seats = new ArrayList<>();
    for (String entry : ENTRY.matcher(order).results().map(MatchResult::group).toList()) {
      for (String staff : PlainValues.names(entry)) {
        for (String part : staff.split("\\+", -1)) {
          seats.add(new Seat(part, staff, entry.startsWith("[") ? entry : ""));
        }
      }
    }
    return new Seating(seats);
  }

  /** The brackets that instruments get by themselves are spelled out only if that is asked for. */
  static Seating of(ScoreOrder order, Collection<String> parts, boolean spellOutBrackets) {
    List<Seat> seats = new ArrayList<>();
    for (String part : order.sorted(parts)) {
      String staff = order.staffOf(part);
      String bracket = order.bracketOf(part);
      boolean kept =
          order.hasBrackets()
              || (spellOutBrackets
                  && parts.stream().map(order::bracketOf).filter(bracket::equals).count() > 1);
      seats.add(new Seat(part, staff.isEmpty() ? part : staff, kept ? bracket : ""));
    }
    return new Seating(seats);
  }

  List<String> parts() {
    return seats.stream().map(Seat::part).toList();
  }

  Seating fittedTo(Collection<String> parts) {
    Seating fitted = new Seating(seats.stream().filter(seat -> parts.contains(seat.part)).toList());
    for (String part : parts) {
      fitted = fitted.parts().contains(part) ? fitted : fitted.with(part, Instruments::of);
    }
    return fitted;
  }

  /** Gives a new part a staff among its kin, in their bracket. */
  Seating with(String part, Function<String, Instrument> instruments) {
    Instrument own = instruments.apply(part);
    List<Seat> kin =
        seats.stream()
            .filter(
                seat ->
                    !own.group().isEmpty()
                        && instruments.apply(seat.part).group().equals(own.group()))
            .toList();
    Optional<Seat> above =
        kin.stream()
            .filter(seat -> instruments.apply(seat.part).rank() <= own.rank())
            .reduce(
                (one, other) ->
                    instruments.apply(one.part).rank() > instruments.apply(other.part).rank()
                        ? one
                        : other);
    int index = seats.size();
    String bracket = "";
    if (!kin.isEmpty()) {
      Seat next = above.orElse(kin.get(0));
      List<Seat> staff = sharing(next, Seat::staff);
      index = seats.indexOf(staff.get(0)) + (above.isPresent() ? staff.size() : 0);
      bracket = next.bracket;
    } else {
      while (index > 0
          && group(seats.get(index - 1)).stream()
              .allMatch(seat -> instruments.apply(seat.part).rank() > own.rank())) {
        index--;
      }
    }
    List<Seat> more = new ArrayList<>(seats);
    more.add(index, new Seat(part, part, bracket));
    return new Seating(more);
  }

  Seating renamed(String part, String name) {
    return new Seating(
        seats.stream().map(seat -> seat.part.equals(part) ? seat.takenBy(name) : seat).toList());
  }

  /** Exchanges two parts on a staff, or else their staves in a bracket, or else their brackets. */
  Seating swapped(String upper, String lower) {
    List<Seat> first = moving(upper, lower);
    List<Seat> second = moving(lower, upper);
    List<Seat> moved = new ArrayList<>();
    for (Seat seat : seats) {
      if (seat.equals(first.get(0))) {
        moved.addAll(second);
      } else if (seat.equals(second.get(0))) {
        moved.addAll(first);
      } else if (!first.contains(seat) && !second.contains(seat)) {
        moved.add(seat);
      }
    }
    return new Seating(moved);
  }

  /** Whether the two can change places with nothing else moving. */
  boolean movesAlone(String one, String other) {
    return moving(one, other).size() == 1 && moving(other, one).size() == 1;
  }

  /** The lines of the setting. */
  String setting(String indent) {
    List<String> groups = new ArrayList<>();
    for (List<Seat> group : seats.stream().map(this::group).distinct().toList()) {
      String staves =
          group.stream()
              .map(seat -> String.join("+", new Seating(sharing(seat, Seat::staff)).parts()))
              .distinct()
              .collect(Collectors.joining(", "));
      groups.add(group.get(0).bracket.isEmpty() ? staves : "[" + staves + "]");
    }
    return seats.stream().allMatch(seat -> seat.bracket.isEmpty())
        ? indent + "- order: " + String.join(", ", groups) + "\n"
        : groups.stream()
            .map(group -> indent + "  - " + group + "\n")
            .collect(Collectors.joining("", indent + "- order:\n", ""));
  }

  private List<Seat> moving(String part, String past) {
    Seat seat = seats.get(parts().indexOf(part));
    Seat other = seats.get(parts().indexOf(past));
    if (seat.staff.equals(other.staff)) {
      return List.of(seat);
    }
    return group(seat).contains(other) ? sharing(seat, Seat::staff) : group(seat);
  }

  private List<Seat> group(Seat seat) {
    return sharing(seat, seat.bracket.isEmpty() ? Seat::staff : Seat::bracket);
  }

  private List<Seat> sharing(Seat seat, Function<Seat, String> what) {
    return seats.stream().filter(other -> what.apply(other).equals(what.apply(seat))).toList();
  }
}
