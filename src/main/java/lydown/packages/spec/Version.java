package lydown.packages.spec;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A numbered version such as {@code 2.24.4} or {@code 1.0-rc1}. In the ordering, missing numbers
 * count as zero, and a pre-release comes before its release.
 */
public record Version(List<Integer> numbers, String preRelease) implements Comparable<Version> {
  private static final Pattern FORM =
      Pattern.compile("v?(\\d{1,9}(?:\\.\\d{1,9}){0,5})(?:-([0-9A-Za-z][0-9A-Za-z.]{0,30}))?");

  /** Reads a version, with or without the {@code v} that tags often have. */
  public static Optional<Version> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches() || text.endsWith(".")) {
      return Optional.empty();
    }
    List<Integer> numbers =
        Arrays.stream(form.group(1).split("\\.", -1)).map(Integer::valueOf).toList();
    return Optional.of(new Version(numbers, form.group(2) == null ? "" : form.group(2)));
  }

  public static Version of(Integer... numbers) {
    return new Version(List.of(numbers), "");
  }

  /** The number at this place, counted from 0. */
  public int number(int place) {
    return place < numbers.size() ? numbers.get(place) : 0;
  }

  public boolean isAtLeast(Version other) {
    return compareTo(other) >= 0;
  }

  /** Orders labels: releases from the highest down, then pre-releases, then names. */
  public static int byPreference(String label, String other) {
    Optional<Version> one = parse(label);
    Optional<Version> two = parse(other);
    if (one.isEmpty() || two.isEmpty()) {
      return Boolean.compare(one.isEmpty(), two.isEmpty());
    }
    int releaseFirst =
        Boolean.compare(two.get().preRelease.isEmpty(), one.get().preRelease.isEmpty());
    return releaseFirst != 0 ? releaseFirst : two.get().compareTo(one.get());
  }

  @Override
  public int compareTo(Version other) {
    for (int place = 0; place < Math.max(numbers.size(), other.numbers.size()); place++) {
      if (number(place) != other.number(place)) {
        return Integer.compare(number(place), other.number(place));
      }
    }
    return preRelease.isEmpty() || other.preRelease.isEmpty()
        ? Boolean.compare(preRelease.isEmpty(), other.preRelease.isEmpty())
        : preRelease.compareTo(other.preRelease);
  }

  @Override
  public String toString() {
    return numbers.stream().map(String::valueOf).collect(joining("."))
        + (preRelease.isEmpty() ? "" : "-" + preRelease);
  }
}
