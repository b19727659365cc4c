package lydown.work.check;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lydown.syntax.Item;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.text.Spelling;
import lydown.work.settings.Declaration;
import lydown.work.settings.PlainValues;

/** Settings and quotes that name a part which the work does not have. */
public final class NameCheck {
  private NameCheck() {}

  public static Stream<Diagnostic> of(Declaration declaration, Set<String> parts) {
    String key = declaration.key();
    Item.Setting line = declaration.source();
    if (key.startsWith("colla_parte/")) {
      return missing(line.name(), line.nameSpan(), parts);
    } else if (key.equals("source") && declaration.scope().part() == null) {
      return Stream.of(
          Diagnostic.warning(
              line.nameSpan(),
              "a source belongs to a part, under '- parts:', or to the credits, under '- work:'"));
    } else if (List.of("source", "music_source", "include_parts", "lyrics_source", "reduction")
        .contains(key)) {
      return PlainValues.names(declaration.value()).stream()
          .flatMap(name -> missing(name, line.valueSpan(), parts));
    }
    return Stream.empty();
  }

  /** A warning if the name is not among the parts. */
  public static Stream<Diagnostic> missing(String name, Span place, Set<String> parts) {
    return parts.contains(name)
        ? Stream.empty()
        : Stream.of(
            Diagnostic.warning(
                place, "there is no part '" + name + "'" + Spelling.suggestion(name, parts)));
  }
}
