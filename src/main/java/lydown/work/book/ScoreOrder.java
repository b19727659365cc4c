package lydown.work.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.music.Instrument;
import lydown.work.settings.Declaration;
import lydown.work.settings.Instruments;
import lydown.work.settings.PlainValues;
import lydown.work.settings.Settings;

/** The order of parts from the top of a score, and which of them share a bracket or a staff. */
public final class ScoreOrder {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern CHOIR = Pattern.compile("^\\d+");

  private final List<String> listed = new ArrayList<>();
  private final Map<String, String> brackets = new HashMap<>();

  private final Map<String, String> staves = new HashMap<>();
  private final UnaryOperator<String> instrumentNames;

  /** The function gives the name that tells a part's instrument. */
  public ScoreOrder(Settings settings, UnaryOperator<String> instrumentNames) {
    this.instrumentNames = instrumentNames;
    int strongest = settings.find("order").map(Declaration::specificity).orElse(0);
    String text =
        settings.all("order").stream()
            .filter(line -> line.specificity() == strongest)
            .map(Declaration::value)
            .collect(Collectors.joining(","));
    for (String entry : PlainValues.names(text)) {
      List<String> sharing = partsOf(entry);
      listed.addAll(sharing);
      if (sharing.size() > 1) {
        sharing.forEach(part -> staves.put(part, entry));
      }
    }
    Pattern.compile("\\[[^\\]]*\\]")
        .matcher(text)
        .results()
        .forEach(
            group -> partsOf(group.group()).forEach(part -> brackets.put(part, group.group())));
  }

  public List<String> sorted(Collection<String> parts) {
    Map<String, String> keys = new HashMap<>();
    parts.forEach(part -> keys.put(part, sortKey(part)));
    return keys.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The parts that the setting names. */
  public List<String> listed() {
    return List.copyOf(listed);
  }

  public boolean hasBrackets() {
    return !brackets.isEmpty();
  }

  /** The same for the parts that share a staff; empty for a part that has its own. */
  public String staffOf(String part) {
    return staves.getOrDefault(part, "");
  }

  private static List<String> partsOf(String entries) {
    return PlainValues.names(entries.replace('+', ','));
  }

  /** Once the order has brackets, only those count. */
  public String bracketOf(String part) {
    String group = Instruments.of(instrumentNames.apply(part)).group();
    return brackets.isEmpty()
        ? (group.isEmpty() ? "" : choirOf(part) + group)
        : brackets.getOrDefault(part, "");
  }

  /** A number in front names a choir, whose parts stay together within their family. */
  private String sortKey(String part) {
    Instrument instrument = Instruments.of(instrumentNames.apply(part));
    int place = listed.contains(part) ? listed.indexOf(part) : listed.size();
    int family =
        Instruments.all().stream()
            .filter(first -> first.group().equals(instrument.group()))
            .findFirst()
            .orElse(instrument)
            .rank();
    String key = place + " " + family + " 0" + choirOf(part) + " " + instrument.rank() + " " + part;
    return NUMBER
        .matcher(key)
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 10 - digits.group().length())) + digits.group());
  }

  private static String choirOf(String part) {
    Matcher choir = CHOIR.matcher(part);
    return choir.find() ? choir.group() : "";
  }
}
