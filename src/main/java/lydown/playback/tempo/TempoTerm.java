package lydown.playback.tempo;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What words say about the speed.
 *
 * @param amount beats a minute for a named tempo, and a factor for a change
 */
record TempoTerm(Effect effect, double amount) {
  /** In the order in which they apply at one moment. */
  enum Effect {
    /** "Allegro". */
    NAMED,
    /** "Tempo primo". */
    FIRST,
    /** "a tempo". */
    RESUMED,
    /** "meno mosso": a new tempo, told by the old. */
    RELATIVE,
    /** "ritenuto": at once, and until "a tempo". */
    SUDDEN,
    /** "rit.", "accel.". */
    GRADUAL
  }

  private record Row(Pattern words, Effect effect, double amount) {
    Row(String words, Effect effect, double amount) {
      this(Pattern.compile("\\b(?:" + words + ")\\b"), effect, amount);
    }
  }

  private static final Pattern SLIGHTLY =
      Pattern.compile("\\b(?:poco|pochiss\\w*|peu|etwas|wenig|slightly)\\b");
  private static final Pattern MUCH =
      Pattern.compile("\\b(?:molto|assai|tres|beaucoup|sehr|viel|much)\\b");

  /** Of two that start at one place in the words, the earlier row counts. */
  private static final List<Row> ROWS =
      List.of(
          new Row(
              "tempo (?:primo|io?|imo|1o?)|(?:primo|1o|1er|premier) (?:tempo|mouv\\w*)|come prima|erstes (?:tempo|zeitmass)",
              Effect.FIRST,
              1),
          new Row(
              "(?:a|in|im) tempo|^tempo$|au mouv\\w*|im (?:takt|zeitmass)|a battuta",
              Effect.RESUMED,
              1),
          new Row(
              "rit|ritar\\w*|rall|rallen\\w*|allarg\\w*|slarg\\w*|slent\\w*|calando|smorz\\w*|morendo|cedez|ralenti\\w*|en retenant|elargi\\w*|zogernd|zuruckhaltend|langsamer werden\\w*|(?:immer|allmahlich) langsamer|slowing",
              Effect.GRADUAL,
              0.7),
          new Row(
              "accel\\w*|stringendo|^string$|affrett\\w*|incalz\\w*|animando|pressez|animez|serrez|drangend|beschleunig\\w*|schneller werden\\w*|(?:immer|allmahlich) schneller",
              Effect.GRADUAL,
              1.3),
          new Row("riten\\w*|tratt(?:enuto)?|retenu", Effect.SUDDEN, 0.8),
          new Row(
              "meno (?:mosso|allegro|presto|vivo)|piu (?:lento|largo|adagio|tranquillo)|plus lent|moins vite|langsamer|slower",
              Effect.RELATIVE,
              0.8),
          new Row(
              "piu (?:mosso|moto|allegro|presto|vivo|animato)|meno (?:lento|adagio)|plus (?:vite|anime)|schneller|bewegter|faster",
              Effect.RELATIVE,
              1.2),
          new Row("doppio movimento", Effect.RELATIVE, 2),
          new Row("grave", Effect.NAMED, 40),
          new Row("largo", Effect.NAMED, 48),
          new Row("lento?|langsam", Effect.NAMED, 52),
          new Row("adagio", Effect.NAMED, 56),
          new Row("larghetto", Effect.NAMED, 62),
          new Row("andante", Effect.NAMED, 76),
          new Row("andantino", Effect.NAMED, 84),
          new Row("moderato", Effect.NAMED, 96),
          new Row("allegretto", Effect.NAMED, 104),
          new Row("allegro", Effect.NAMED, 120),
          new Row("vite|schnell", Effect.NAMED, 132),
          new Row("vivace", Effect.NAMED, 138),
          new Row("presto", Effect.NAMED, 168),
          new Row("prestissimo", Effect.NAMED, 192));

  /** The first term in the words, whatever their case, accents and full stops. */
  static Optional<TempoTerm> of(String text) {
    String words =
        Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
            .replace("ß", "ss")
            .replaceAll("\\p{M}", "")
            .replaceAll("[^\\p{L}\\d]+", " ")
            .replaceAll("poco a poco|peu a peu|\\b(?:senza|non|sans|ohne|nicht|no) \\w+", "")
            .strip();
    Row found = null;
    int place = words.length();
    for (Row row : ROWS) {
      Matcher matcher = row.words.matcher(words);
      if (matcher.find() && matcher.start() < place) {
        found = row;
        place = matcher.start();
      }
    }
    double degree = SLIGHTLY.matcher(words).find() ? 0.5 : MUCH.matcher(words).find() ? 1.5 : 1;
    return Optional.ofNullable(found)
        .map(
            row ->
                new TempoTerm(
                    row.effect,
                    row.effect == Effect.NAMED ? row.amount : Math.pow(row.amount, degree)));
  }
}
