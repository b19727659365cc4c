package lydown.ripple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.ripple.lex.RippleFindings;
import lydown.ripple.lex.YamlEntry;
import lydown.syntax.Grammar;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.translation.Translation;

/** Translates a Ripple file, a work's folder, or one movement's folder. It writes nothing. */
public final class Ripple {
  static final String NEEDS_MENDING = "the translation needs mending here: ";

  private final RippleFindings findings = new RippleFindings();
  private final Map<Path, String> texts = new LinkedHashMap<>();

  private Ripple() {}

  /** Never throws: what cannot be read is among the diagnostics, as an error. */
  public static Translation translate(Path given) {
    Path path = given.toAbsolutePath().normalize();
    String name = Folder.nameOf(path);
    if (name.equals(Folder.WORK) || name.equals(Folder.MOVEMENT)) {
      return translate(parentOf(path));
    }
    return Files.isDirectory(path) ? new Ripple().folder(path) : new Ripple().file(path);
  }

  /** Whether this is a Ripple file, or the folder of a Ripple work or movement. */
  public static boolean isRipple(Path path) {
    return Files.isDirectory(path)
        ? Files.exists(path.resolve(Folder.WORK)) || isMovement(path)
        : Folder.nameOf(path).endsWith(".rpl");
  }

  private Translation file(Path file) {
    String name = Folder.nameOf(file);
    Path result = Path.of("");
    if (Files.notExists(file)) {
      findings.error(Span.of(file), "there is no such file or folder");
    } else if (!name.endsWith(".rpl")) {
      findings.error(Span.of(file), "this is not a Ripple file: its name does not end in .rpl");
    } else {
      Folder folder = new Folder(parentOf(file), findings);
      Folder work =
          isMovement(folder.path()) ? new Folder(parentOf(folder.path()), findings) : folder;
      PartTranslator parts = partsOf(work, folder);
      String text = parts.translate(Folder.partOf(name));
      result = Path.of(Folder.partOf(name) + ".ld");
      // Outside a work, only this line gives the part its clef, beaming and sound.
      Outline head = new Outline();
      head.set("part", Folder.partOf(name));
      texts.put(result, parts.macrosCalledIn(text) + head.text() + text);
    }
    return finish(parentOf(file), result);
  }

  private Translation folder(Path path) {
    Folder work = new Folder(isMovement(path) ? parentOf(path) : path, findings);
    Map<Folder, Outline> outlines = new LinkedHashMap<>();
    Stream.concat(Stream.of(work), work.movements().stream())
        .forEach(folder -> outlines.put(folder, new Outline()));
    if (outlines.keySet().stream().allMatch(folder -> folder.parts().isEmpty())) {
      findings.error(
          Span.of(path), "there is no Ripple music (.rpl) in this folder or those in it");
    }
    SettingsTranslator settings =
        new SettingsTranslator(
            name -> outlineOf(name, work, outlines),
            part -> outlines.keySet().stream().anyMatch(it -> it.figuresOf(part).isPresent()),
            findings);
    outlines.forEach(
        (folder, outline) -> {
          if (!folder.equals(work) && !folder.path().startsWith(path)) {
            return;
          }
          for (String yaml : List.of(Folder.WORK, Folder.MOVEMENT)) {
            folder.commentsIn(yaml).forEach(outline::comment);
            settings.translate(folder.settings(yaml), outline);
          }
        });
    outlines.forEach(
        (folder, outline) -> {
          if (folder.path().startsWith(path)) {
            addParts(work, folder, outline);
          }
          boolean isWork = folder.equals(work);
          if (isWork || (folder.path().startsWith(path) && !outline.text().isEmpty())) {
            texts.put(
                isWork ? Translation.WORK_SETTINGS : within(work, folder, "movement.ld"),
                outline.text());
          }
        });
    return finish(work.path(), work.path().relativize(path));
  }

  /** Ripple can go beyond lydown's limits, so the result is read back. */
  private Translation finish(Path origin, Path result) {
    texts.forEach(
        (name, text) ->
            Grammar.parse(new SourceFile(name, text)).diagnostics().stream()
                .filter(Diagnostic::isError)
                .forEach(fault -> findings.warn(fault.span(), NEEDS_MENDING + fault.message())));
    return new Translation(origin, texts, result, findings.errors(), findings.losses());
  }

  private void addParts(Folder work, Folder folder, Outline outline) {
    PartTranslator parts = partsOf(work, folder);
    for (String part : folder.parts()) {
      if (part.equals("work") || part.equals("movement")) {
        findings.error(
            Span.of(folder.path().resolve(part + ".rpl")),
            "lydown keeps settings in " + part + ".ld, so this part needs another name");
      }
      texts.put(within(work, folder, part + ".ld"), parts.translate(part));
    }
    parts.keepLeftovers(outline);
  }

  private PartTranslator partsOf(Folder work, Folder folder) {
    YamlEntry general = work.settings(Folder.WORK);
    YamlEntry forMovement = general.get("movements").get(Folder.nameOf(folder.path()));
    return new PartTranslator(
        folder, List.of(general, forMovement, folder.settings(Folder.MOVEMENT)), findings);
  }

  private static Optional<Outline> outlineOf(String name, Folder work, Map<Folder, Outline> all) {
    return all.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(work))
        .filter(entry -> Folder.nameOf(entry.getKey().path()).equals(name))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static Path within(Folder work, Folder folder, String name) {
    return work.path().relativize(folder.path()).resolve(name);
  }

  private static boolean isMovement(Path folder) {
    return Files.notExists(folder.resolve(Folder.WORK))
        && Files.exists(parentOf(folder).resolve(Folder.WORK));
  }

  private static Path parentOf(Path path) {
    return Objects.requireNonNullElse(path.getParent(), path);
  }
}
