package lydown.ripple;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.ripple.lex.RippleFindings;
import lydown.ripple.lex.YamlEntry;
import lydown.ripple.notes.FigureReader;
import lydown.ripple.notes.Figures;
import lydown.ripple.notes.Macro;
import lydown.ripple.notes.MusicTranslator;
import lydown.text.Span;

/** Makes one lydown text of a part's music, figures and lyrics. */
final class PartTranslator {
  private static final Pattern STANZA = Pattern.compile("\\.lyr(?:ics)?(\\d{1,2})$");
  private static final Pattern COMPANION = Pattern.compile(".+\\.(?:lyr(?:ics)?\\d*|fig(?:ures)?)");

  private final Folder folder;
  private final List<YamlEntry> settings;
  private final RippleFindings findings;
  private final Map<String, Macro> macros = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  /** The {@code settings} that hold in the folder, the most specific last. */
  PartTranslator(Folder folder, List<YamlEntry> settings, RippleFindings findings) {
    this.folder = folder;
    this.settings = settings;
    this.findings = findings;
    for (YamlEntry level : settings) {
      level.get("macros").children().forEach(it -> macros.put(it.name(), Macro.of(it.value())));
    }
  }

  String translate(String part) {
    Optional<String> figureFile = folder.figuresOf(part);
    figureFile.ifPresent(used::add);
    Figures figures =
        figureFile
            .flatMap(folder::read)
            .map(file -> FigureReader.read(file, findings))
            .orElseGet(() -> new Figures(List.of(), List.of(), findings));
    List<String> pieces = new ArrayList<>();
    pieces.add(
        folder
            .read(part + ".rpl")
            .map(file -> MusicTranslator.translate(file, macros, figures, findings))
            .orElse(""));
    for (String name : lyricsOf(part)) {
      used.add(name);
      folder
          .read(name)
          .ifPresent(file -> pieces.add(LyricsTranslator.translate(file, pieces.size(), findings)));
    }
    return String.join("\n", pieces);
  }

  /** The definitions of the macros that a text calls, for a file that stands alone. */
  String macrosCalledIn(String text) {
    Outline outline = new Outline();
    macros.forEach(
        (name, macro) ->
            macro
                .inLydown()
                .filter(pattern -> text.contains("{" + name + "}"))
                .ifPresent(pattern -> outline.group("macros").set(name, "{" + pattern + "}")));
    return outline.text();
  }

  /** Keeps, as comments, the lyrics and figures that no part has taken. */
  void keepLeftovers(Outline out) {
    for (String name : folder.files()) {
      if (COMPANION.matcher(name).matches() && !used.contains(name)) {
        findings.warn(
            Span.of(folder.path().resolve(name)),
            "no part uses this file, so it is kept as a comment");
        out.comment("not translated: " + name);
        folder.read(name).ifPresent(file -> file.text().lines().forEach(out::comment));
      }
    }
  }

  /** A file for each stanza. */
  private List<String> lyricsOf(String part) {
    YamlEntry named =
        settings.stream()
            .map(level -> level.get("parts").get(part).get("lyrics"))
            .filter(entry -> !entry.isEmpty())
            .reduce(YamlEntry.NONE, (general, specific) -> specific);
    if (named.isEmpty()) {
      return matching(Pattern.quote(part) + "\\.lyr(?:ics)?\\d*");
    }
    List<String> files = new ArrayList<>();
    for (String glob : named.values()) {
      List<String> found = matching(regexOf(glob));
      if (found.isEmpty()) {
        findings.warn(
            named.span(), "there is no '" + glob + "' in " + Folder.nameOf(folder.path()));
      }
      files.addAll(found);
    }
    return files;
  }

  private List<String> matching(String regex) {
    return folder.files().stream()
        .filter(Pattern.compile(regex).asMatchPredicate())
        .filter(name -> !name.matches(".*\\.(?:rpl|ld|yml|fig|figures)"))
        .sorted(Comparator.comparing(PartTranslator::stanzaOf))
        .toList();
  }

  private static int stanzaOf(String file) {
    Matcher number = STANZA.matcher(file);
    return number.find() ? Integer.parseInt(number.group(1)) : 1;
  }

  private static String regexOf(String glob) {
    return glob.replaceAll("\\*+", "*")
        .codePoints()
        .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
        .collect(Collectors.joining());
  }
}
