package lydown.packages.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lydown.host.UserFolders;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Version;
import lydown.text.AtomicFile;
import lydown.text.DecodedText;

/**
 * Where packages and LilyPond come from.
 *
 * @param archives {@code {version}} and {@code {platform}} are filled in
 */
public record Addresses(String index, String releases, String archives) {
  public static final Addresses DEFAULT =
      new Addresses(
          "https://raw.githubusercontent.com/lyp-packages/index/master/index.yaml",
          "https://gitlab.com/api/v4/projects/18695663/releases",
          "https://gitlab.com/lilypond/lilypond/-/releases/v{version}/downloads/lilypond-{version}-{platform}");

  /** The settings file's, with the defaults for what it leaves out. */
  public static Addresses read(UserFolders folders) throws PackageException {
    Path file = fileIn(folders);
    if (!Files.exists(file)) {
      return DEFAULT;
    }
    try {
      Map<?, ?> settings = YamlMap.parse(DecodedText.read(file).text(), file.toString());
      return new Addresses(
          YamlMap.text(settings, "index", DEFAULT.index),
          YamlMap.text(settings, "releases", DEFAULT.releases),
          YamlMap.text(settings, "archives", DEFAULT.archives));
    } catch (IOException problem) {
      throw new PackageException(file + " could not be read", problem);
    }
  }

  /** Defaults are not written, so that a later release can change them. */
  public void save(UserFolders folders) throws PackageException {
    String text =
        "format: 1\n"
            + line("index", index, DEFAULT.index)
            + line("releases", releases, DEFAULT.releases)
            + line("archives", archives, DEFAULT.archives);
    try {
      Files.createDirectories(folders.config());
      AtomicFile.write(fileIn(folders), text.getBytes(UTF_8));
    } catch (IOException problem) {
      throw new PackageException("The addresses could not be saved", problem);
    }
  }

  public String archive(Version version, String platform) {
    return archives.replace("{version}", version.toString()).replace("{platform}", platform);
  }

  static URI uriOf(String address) throws PackageException {
    try {
      URI uri = new URI(address);
      if (address.matches("https?://.*") && uri.getHost() != null) {
        return uri;
      }
    } catch (URISyntaxException ignored) {
      // Told below.
    }
    throw new PackageException("'" + address + "' is not an http or https address");
  }

  private static String line(String key, String address, String byDefault) throws PackageException {
    if (address.isBlank() || address.equals(byDefault)) {
      return "";
    }
    uriOf(address.replaceAll("\\{(version|platform)}", "x"));
    return key + ": \"" + address + "\"\n";
  }

  private static Path fileIn(UserFolders folders) {
    return folders.config().resolve("addresses.yaml");
  }
}
