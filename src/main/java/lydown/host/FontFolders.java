package lydown.host;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The folders that fonts are installed into. They need not exist. */
public record FontFolders(List<Path> roots) {
  private static final int DEEPEST = 6;

  /** When each folder last gained or lost a file. Its text may serve as a key. */
  public record Stamp(SortedMap<Path, Long> changed) {
    /** Cheap enough to ask before each engraving, since it lists no folder. */
    public boolean isCurrent() {
      return changed.entrySet().stream().allMatch(it -> timeOf(it.getKey()) == it.getValue());
    }
  }

  public static FontFolders current() {
    return of(OperatingSystem.current(), System.getenv(), Path.of(System.getProperty("user.home")));
  }

  public static FontFolders of(OperatingSystem system, Map<String, String> environment, Path home) {
    String data =
        environment.getOrDefault("XDG_DATA_HOME", home.resolve(".local/share").toString());
    List<Path> roots = new ArrayList<>(List.of(home.resolve(".fonts"), Path.of(data, "fonts")));
    roots.addAll(
        switch (system) {
          case LINUX -> List.of(Path.of("/usr/share/fonts"), Path.of("/usr/local/share/fonts"));
          case MAC -> List.of(home.resolve("Library/Fonts"), Path.of("/Library/Fonts"));
          case WINDOWS ->
              List.of(
                  Path.of(environment.getOrDefault("WINDIR", "C:/Windows"), "Fonts"),
                  Path.of(
                      environment.getOrDefault("LOCALAPPDATA", home.toString()),
                      "Microsoft/Windows/Fonts"));
        });
    return new FontFolders(List.copyOf(roots));
  }

  public Stamp stamp() {
    SortedMap<Path, Long> changed = new TreeMap<>();
    roots.forEach(root -> note(root, DEEPEST, changed));
    return new Stamp(Collections.unmodifiableSortedMap(changed));
  }

  private static void note(Path folder, int depth, Map<Path, Long> changed) {
    changed.put(folder, timeOf(folder));
    File[] inner = depth == 0 ? null : folder.toFile().listFiles(File::isDirectory);
    for (File each : inner == null ? new File[0] : inner) {
      note(each.toPath(), depth - 1, changed);
    }
  }

  private static long timeOf(Path folder) {
    return folder.toFile().lastModified();
  }
}
