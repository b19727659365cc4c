package lydown.packages.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lydown.host.UserFolders;
import lydown.lilypond.Renames;
import lydown.packages.spec.PackageException;
import lydown.packages.store.CachedFile;
import lydown.packages.store.PackageStore;
import lydown.text.Resource;
import lydown.text.SourceFile;

/** Writes the LilyPond code that defines the package interface and makes packages known to it. */
public final class Prelude {
  private static final Pattern CODE = Pattern.compile("(?i).*\\.(ly|ily|lyi|scm)");
  private static final Pattern FONT = Pattern.compile("(?i)fonts/.*\\.(otf|ttf|ttc|svg|woff)");

  private final StringBuilder out =
      new StringBuilder(Resource.text("packages/interface.ily") + Renames.allDefinitions());
  private final Set<String> libraries = new HashSet<>();

  private Prelude() {}

  public static String houseStyle() {
    return Resource.text("lilypond/house-style.ily");
  }

  /** For a plain LilyPond file, which has its own {@code \require} lines. */
  public static String forPlainFile(LoadPlan plan, Path file, UserFolders folders)
      throws PackageException {
    Prelude prelude = new Prelude();
    // LilyPond reads this text before it has named the file.
    prelude.out.insert(0, "#(define input-file-name " + quote(file) + ")\n");
    for (LoadPlan.Loaded each : plan.packages()) {
      prelude.declareInPlace(
          each,
          each.folder().isPresent()
              ? each.folder().get()
              : CachedFile.folderWith(folders, PackageStore.ENTRY_FILE, houseStyle()));
    }
    return prelude.out.toString();
  }

  /**
   * For a work; empty if it uses no packages. The built-in style is left to the writer.
   *
   * @param standalone whether the text carries the packages' files, and so works anywhere
   */
  public static String forWork(LoadPlan plan, Needs needs, boolean standalone)
      throws PackageException {
    if (!plan.usesInterface() && plan.required().allMatch(each -> each.folder().isEmpty())) {
      return "";
    }
    Prelude prelude = new Prelude();
    if (!standalone) {
      prelude.call(
          "lyp:stand-for",
          quote(needs.input()),
          quote(needs.folder()),
          list(needs.codeFolders().map(Prelude::quote)));
    }
    for (LoadPlan.Loaded each : plan.required().toList()) {
      if (each.folder().isEmpty()) {
        prelude.declare(each, "#f");
      } else if (standalone) {
        prelude.declareCarried(each, each.folder().get());
      } else {
        prelude.declareInPlace(each, each.folder().get());
      }
    }
    plan.unmatched()
        .forEach(reference -> prelude.call("lyp:declare", quote(reference), "'()", "#f"));
    needs.packages().forEach(required -> prelude.call("lyp:require", quote(required.text())));
    return prelude.out.toString();
  }

  private void declareInPlace(LoadPlan.Loaded loaded, Path folder) throws PackageException {
    declare(loaded, quote(folder));
    declareFonts(quote(folder), filesIn(folder, folder.resolve("fonts")));
  }

  /** Carries its code, its fonts, and any other file that the code mentions. */
  private void declareCarried(LoadPlan.Loaded loaded, Path folder) throws PackageException {
    use("temporary.ily");
    use("unpack.ily");
    List<String> files = filesIn(folder, folder);
    Predicate<String> isCode = CODE.asMatchPredicate().and(file -> !file.endsWith("_test.ly"));
    String code =
        files.stream()
            .filter(isCode)
            .flatMap(file -> CodeScan.read(folder.resolve(file)).stream())
            .map(SourceFile::text)
            .collect(joining());
    for (String file : files) {
      if (isCode.test(file)
          || FONT.matcher(file).matches()
          || code.contains(file.replaceAll(".*/", "") + '"')) {
        call("lyp:unpack", quote(loaded.name() + "/" + file), contentOf(folder.resolve(file)));
      }
    }
    String unpacked = "(string-append lyp:unpacked " + quote("/" + loaded.name()) + ")";
    declare(loaded, unpacked);
    declareFonts(unpacked, files);
  }

  private void declare(LoadPlan.Loaded loaded, String folder) {
    call(
        "lyp:declare",
        quote(loaded.name()),
        list(loaded.references().stream().map(Prelude::quote)),
        folder);
  }

  private void declareFonts(String folder, List<String> files) {
    List<String> fonts =
        files.stream().filter(FONT.asMatchPredicate()).map(Prelude::quote).toList();
    if (!fonts.isEmpty()) {
      use("temporary.ily");
      use("fonts.ily");
      call("lyp:add-fonts", folder, list(fonts.stream()));
    }
  }

  private void use(String library) {
    if (libraries.add(library)) {
      out.append(Resource.text("packages/" + library));
    }
  }

  private void call(String... form) {
    out.append("#(").append(String.join(" ", form)).append(")\n");
  }

  /** The files under {@code folder} that are not hidden, named from {@code root}. */
  private static List<String> filesIn(Path root, Path folder) throws PackageException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    // With the dot, a folder that is itself a link is entered too.
    try (Stream<Path> files = Files.walk(folder.resolve("."))) {
      return files
          .filter(Files::isRegularFile)
          .map(
              file -> root.relativize(file.normalize()).toString().replace(File.separatorChar, '/'))
          .filter(file -> !("/" + file).contains("/."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException problem) {
      throw new PackageException("the package in " + root + " could not be read", problem);
    }
  }

  private static String contentOf(Path file) throws PackageException {
    try {
      byte[] bytes = Files.readAllBytes(file);
      String text = new String(bytes, UTF_8);
      if (text.chars().noneMatch(each -> each == '\uFFFD' || each == '\uFEFF' || each < '\t')) {
        return quote(text);
      }
      StringBuilder numbers = new StringBuilder("#vu8(");
      for (int at = 0; at < bytes.length; at++) {
        numbers.append(Byte.toUnsignedInt(bytes[at])).append(at % 64 == 63 ? '\n' : ' ');
      }
      return numbers.append(')').toString();
    } catch (IOException problem) {
      throw new PackageException(file + " could not be read", problem);
    }
  }

  private static String list(Stream<String> items) {
    return items.collect(joining(" ", "'(", ")"));
  }

  private static String quote(Path path) {
    return quote(path.toString().replace(File.separatorChar, '/'));
  }

  public static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\r", "\\r") + '"';
  }
}
