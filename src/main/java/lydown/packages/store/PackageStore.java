package lydown.packages.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import lydown.host.UserFolders;
import lydown.packages.spec.PackageReference;
import lydown.packages.spec.Version;

/** The installed packages: a folder {@code NAME@VERSION} for each, with a note of its origin. */
public final class PackageStore {
  public static final String ENTRY_FILE = "package.ly";

  private static final String NOTE = ".lydown-package";
  private static final String FORMAT = "1";

  private final Path root;

  public PackageStore(UserFolders folders) {
    root = folders.data().resolve("packages");
  }

  /** By name, and within a name the most preferred version first. */
  public List<InstalledPackage> all() {
    try (Stream<Path> folders = Files.list(root)) {
      return folders
          .flatMap(folder -> read(folder).stream())
          .sorted(
              Comparator.comparing(InstalledPackage::name)
                  .thenComparing(InstalledPackage::label, Version::byPreference)
                  .thenComparing(InstalledPackage::label))
          .toList();
    } catch (IOException noneInstalled) {
      return List.of();
    }
  }

  /** Installs files that were prepared in the transaction's scratch folder, or a link. */
  public void add(InstalledPackage prepared, Transaction transaction) throws IOException {
    Path folder =
        prepared.isLink() ? Files.createDirectory(transaction.scratchPath()) : prepared.folder();
    Properties note = new Properties();
    note.putAll(Map.of("format", FORMAT, "name", prepared.name(), "version", prepared.label()));
    note.putAll(
        prepared.isLink()
            ? Map.of("link", prepared.folder().toString())
            : Map.of("url", prepared.url(), "commit", prepared.commit()));
    // The package may bring a link of this name.
    Files.deleteIfExists(folder.resolve(NOTE));
    try (Writer out = Files.newBufferedWriter(folder.resolve(NOTE))) {
      note.store(out, null);
    }
    transaction.put(folder, placeOf(prepared));
  }

  /** Of a link, only the link goes. */
  public void remove(InstalledPackage installed, Transaction transaction) {
    transaction.remove(placeOf(installed));
  }

  private Path placeOf(InstalledPackage installed) {
    return root.resolve(installed.name() + "@" + URLEncoder.encode(installed.label(), UTF_8));
  }

  private Optional<InstalledPackage> read(Path folder) {
    Properties note = new Properties();
    try (Reader in = Files.newBufferedReader(folder.resolve(NOTE))) {
      note.load(in);
      return Optional.of(
              new InstalledPackage(
                  note.getProperty("name", ""),
                  note.getProperty("version", ""),
                  note.containsKey("link") ? Path.of(note.getProperty("link", "")) : folder,
                  note.getProperty("url", ""),
                  note.getProperty("commit", "")))
          .filter(found -> PackageReference.isName(found.name()) && placeOf(found).equals(folder));
    } catch (IOException | IllegalArgumentException notAPackage) {
      return Optional.empty();
    }
  }
}
