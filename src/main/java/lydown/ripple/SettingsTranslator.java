package lydown.ripple;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import lydown.ripple.lex.RippleFindings;
import lydown.ripple.lex.YamlEntry;
import lydown.ripple.notes.Macro;
import lydown.ripple.notes.MacroExpansion;

/**
 * Turns the YAML of a work or a movement into lydown settings.
 *
 * @param movements the settings of the movement with a name, if there is one
 * @param figured whether the part with a name has figures
 */
record SettingsTranslator(
    Function<String, Optional<Outline>> movements,
    Predicate<String> figured,
    RippleFindings findings) {
  void translate(YamlEntry yaml, Outline out) {
    if (!yaml.value().isEmpty()) {
      keep(yaml, out);
    }
    for (YamlEntry entry : yaml.children()) {
      if (!entry.isEmpty()) {
        general(entry, out);
      }
    }
  }

  private void general(YamlEntry entry, Outline out) {
    switch (entry.name()) {
      case "title", "subtitle", "composer", "opus", "copyright" ->
          copy(entry, entry.name(), out.group("work"));
      case "subsubtitle" -> copy(entry, "source", out.group("work"));
      case "midi_tempo" -> copy(speed(entry), "midi_tempo", out);
      case "end_bar" -> endBar(entry, out);
      case "macros" -> each(entry, out, macro -> macro(macro, out.group("macros")));
      case "score" -> score(entry, out.group("score"));
      case "parts" -> each(entry, out, part -> part(part, out.group("parts").group(part.name())));
      case "movements" ->
          each(
              entry,
              out,
              it ->
                  movements
                      .apply(it.name())
                      .ifPresentOrElse(own -> translate(it, own), () -> keep(it, out)));
      default -> keep(entry, out);
    }
  }

  private void endBar(YamlEntry entry, Outline out) {
    if (Set.of("|.", "||", ":|", "none").contains(entry.value())) {
      copy(entry, "end_barline", out);
    } else {
      keep(entry, out);
    }
  }

  private static YamlEntry speed(YamlEntry entry) {
    String value = entry.value().replaceFirst("^(\\d+)\\s+(\\d+\\.?)$", "$2=$1");
    return new YamlEntry(entry.name(), value, entry.children(), entry.span());
  }

  /** A macro that lydown cannot say is written out wherever it is used. */
  private static void macro(YamlEntry entry, Outline out) {
    Macro.of(entry.value())
        .inLydown()
        .filter(pattern -> MacroExpansion.isName(entry.name()))
        .ifPresentOrElse(
            pattern -> out.set(entry.name(), "{" + pattern + "}"),
            () -> out.comment("written out where it is used: " + entry.inline()));
  }

  private void score(YamlEntry score, Outline out) {
    each(
        score,
        out,
        entry -> {
          switch (entry.name()) {
            case "order" -> order(entry.values(), score.get("groups"), out.group("order"));
            case "groups" -> {
              if (score.get("order").isEmpty()) {
                keep(entry, out);
              }
            }
            case "hide_empty_staves" -> out.set("empty_staves", entry.isTrue() ? "hide" : "show");
            case "hide_figures" -> out.set("figures", entry.isTrue() ? "hide" : "show");
            case "breaks" -> breaks(entry, out, movement -> movement.group("score"));
            default -> keep(entry, out);
          }
        });
  }

  private static void order(List<String> parts, YamlEntry groups, Outline out) {
    List<String> left = new ArrayList<>(parts);
    while (!left.isEmpty()) {
      List<String> group =
          groups.children().stream()
              .map(YamlEntry::values)
              .filter(members -> members.contains(left.get(0)))
              .findFirst()
              .map(members -> left.stream().takeWhile(members::contains).toList())
              .orElse(List.of(left.get(0)));
      out.item(group.size() == 1 ? group.get(0) : "[" + String.join(", ", group) + "]");
      left.subList(0, group.size()).clear();
    }
  }

  private void part(YamlEntry part, Outline out) {
    each(
        part,
        out,
        entry -> {
          switch (entry.name()) {
            case "title", "clef", "midi_instrument" -> copy(entry, entry.name(), out);
            case "source" -> source(entry, part.get("hide_figures").isTrue(), out);
            case "no_part" -> out.set("render_modes", entry.isTrue() ? "score" : "score, part");
            case "hide_figures" -> out.set("figures", entry.isTrue() ? "hide" : "show");
            case "before_include", "after_include" ->
                out.set("include_parts", String.join(", ", entry.values()));
            case "breaks" ->
                breaks(entry, out, movement -> movement.group("parts").group(part.name()));
            case "lyrics" -> {} // They are merged into the part's own file.
            default -> keep(entry, out);
          }
        });
  }

  /** In Ripple a source's figures come with its notes. */
  private void source(YamlEntry entry, boolean figuresHidden, Outline out) {
    copy(entry, "source", out);
    if (!figuresHidden && figured.test(entry.value())) {
      out.set("source_streams", "music, figures");
    }
  }

  private void breaks(YamlEntry entry, Outline out, Function<Outline, Outline> within) {
    for (String name : entry.values()) {
      movements
          .apply(name)
          .ifPresentOrElse(
              movement -> within.apply(movement).set("page_break", "before"),
              () -> out.comment(findings.untranslated(entry.span(), "breaks: " + name)));
    }
  }

  private void each(YamlEntry group, Outline out, Consumer<YamlEntry> action) {
    if (!group.value().isEmpty() || group.children().stream().anyMatch(it -> it.name().isEmpty())) {
      keep(group, out);
    } else {
      group.children().stream().filter(entry -> !entry.isEmpty()).forEach(action);
    }
  }

  private void copy(YamlEntry entry, String name, Outline out) {
    if (entry.children().isEmpty()) {
      out.set(name, entry.value());
    } else {
      keep(entry, out);
    }
  }

  private void keep(YamlEntry entry, Outline out) {
    out.comment(findings.untranslated(entry.span(), entry.inline()));
  }
}
