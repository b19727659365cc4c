package lydown.printer;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.mark.StyledText;

/** Seeded choices, and words that are made of all the signs that mean something in lydown. */
final class Dice {
  private static final List<String> PIECES =
      List.of(
          "la",
          "é",
          "n",
          "1.",
          "4=60",
          " ",
          "\"",
          "“",
          "’",
          "\\",
          "\\\\",
          "\\|",
          "|",
          "\\n",
          "//",
          "/",
          "http://a",
          "_",
          "__",
          "^",
          "{",
          "}",
          "-",
          "- key: D",
          ":",
          "::",
          "=",
          "=music",
          ">",
          "~",
          "#(exit)",
          "\\centered",
          "(",
          ")",
          "%",
          "$1",
          "default",
          "\n");

  private final Random random;

  Dice(long seed) {
    random = new Random(seed);
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  <T> T pick(Collection<T> choices) {
    return List.copyOf(choices).get(random.nextInt(choices.size()));
  }

  <E extends Enum<E>> E pick(Class<E> type) {
    return pick(EnumSet.allOf(type));
  }

  /** They may have several lines, but no space at either end. */
  String words() {
    String words =
        Stream.generate(() -> pick(PIECES))
            .limit(between(1, 5))
            .collect(Collectors.joining())
            .strip();
    return words.isEmpty() ? "la" : words;
  }

  String oneLine() {
    return words().replace('\n', ' ');
  }

  StyledText styled() {
    return new StyledText(List.of(new StyledText.Run(words(), oneIn(3), oneIn(4), oneIn(6))));
  }
}
