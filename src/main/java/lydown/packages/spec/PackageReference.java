package lydown.packages.spec;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A package as a user names it, such as {@code assert}, {@code user/repo>=0.1.0} or {@code
 * mypack@dev:~/mypack}.
 *
 * @param name safe to use as a file name
 * @param url its repository, unless that is left to the index
 * @param link the local folder that it stands for
 */
public record PackageReference(
    String name, Optional<String> url, Constraint constraint, Optional<Path> link) {
  private static final int LONGEST = 1024;
  private static final Pattern NAME = Pattern.compile("\\w([\\w.+-]{0,62}[\\w+-])?");
  private static final Pattern LINK = Pattern.compile("([\\w.+-]{2,})(?:@([\\w.+-]+))?:(?!//)(.+)");
  private static final Pattern SSH = Pattern.compile("([\\w.-]+@)?\\w[\\w-]*\\.[\\w.-]+:(?!//).+");
  private static final Pattern SCHEME = Pattern.compile("(https?|git|ssh|file)://");
  private static final Pattern LOCAL = Pattern.compile("(\\.{0,2}|~|[A-Za-z]:)[/\\\\].*");
  private static final Pattern HOSTED = Pattern.compile("\\w[\\w.-]*(:\\d+)?(/[\\w.~+-]+)+/?");

  public static PackageReference named(String name, Constraint constraint) {
    return new PackageReference(name, Optional.empty(), constraint, Optional.empty());
  }

  public static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  /** Reads a reference; paths in it are relative to {@code folder}. */
  public static PackageReference parse(String written, Path folder) throws PackageException {
    String text = written.strip();
    if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl)) {
      throw new PackageException("a package reference is one short line of text");
    }
    Matcher link = LINK.matcher(text);
    if (link.matches() && !isRemote(text, link)) {
      String label = Objects.requireNonNullElse(link.group(2), "dev");
      return new PackageReference(
          checked(link.group(1), text),
          Optional.empty(),
          Constraint.parse("@" + label),
          Optional.of(pathOf(link.group(3), folder)));
    }
    int split = startOfConstraint(text);
    String source = text.substring(0, split).strip();
    Constraint constraint = Constraint.parse(text.substring(split));
    if (isName(source)) {
      return named(source, constraint);
    }
    String url = urlOf(source, folder);
    String last = withoutSuffix(url).replaceAll("(?s).*[/\\\\:]", "");
    return new PackageReference(
        checked(last, text), Optional.of(url), constraint, Optional.empty());
  }

  /** The address of a repository, from any of the ways to write one. */
  public static String urlOf(String source, Path folder) throws PackageException {
    if (SCHEME.matcher(source).lookingAt()) {
      return source;
    } else if (LOCAL.matcher(source).matches()) {
      return pathOf(source, folder).toString();
    } else if (HOSTED.matcher(source).matches()) {
      boolean namesHost = source.substring(0, source.indexOf('/')).matches(".*[.:].*");
      return (namesHost ? "https://" : "https://github.com/") + withoutSuffix(source) + ".git";
    } else if (SSH.matcher(source).matches()) {
      return source;
    }
    throw malformed(source);
  }

  /** Whether two addresses differ only in how the repository is reached. */
  public static boolean isSameRepository(String one, String other) {
    return place(one).equalsIgnoreCase(place(other));
  }

  private static String place(String url) {
    return withoutSuffix(url).replaceFirst("^(\\w+://)?([^/@]+@)?", "").replace(':', '/');
  }

  private static String withoutSuffix(String url) {
    return url.replaceFirst("/?(\\.git)?/?$", "");
  }

  /** {@code git@host.org:repo} and {@code host.org:8080/repo} look like links. */
  private static boolean isRemote(String text, Matcher link) {
    String label = link.group(2);
    return SSH.matcher(text).matches()
        && (label == null
            ? !LOCAL.matcher(link.group(3)).matches() && !link.group(3).matches("\\.\\.?")
            : Version.parse(label).isEmpty() || link.group(1).equals("git"));
  }

  /** An {@code @} before an address's path belongs to its user name. */
  private static int startOfConstraint(String text) {
    Matcher scheme = SCHEME.matcher(text);
    int from = 0;
    if (scheme.lookingAt()) {
      from = Math.max(scheme.end(), text.indexOf('/', scheme.end()));
    } else if (SSH.matcher(text).matches()) {
      from = text.indexOf(':');
    }
    Matcher mark = Pattern.compile("@|>=|~>").matcher(text);
    return mark.find(from) ? mark.start() : text.length();
  }

  private static Path pathOf(String text, Path folder) throws PackageException {
    try {
      return text.matches("~([/\\\\].*)?")
          ? Path.of(System.getProperty("user.home"), text.substring(1)).normalize()
          : folder.toAbsolutePath().resolve(text).normalize();
    } catch (InvalidPathException invalid) {
      throw new PackageException("'" + text + "' is not a path", invalid);
    }
  }

  private static String checked(String name, String text) throws PackageException {
    if (!isName(name)) {
      throw malformed(text);
    }
    return name;
  }

  private static PackageException malformed(String text) {
    return new PackageException(
        "'"
            + text
            + "' is not a package; write a name, user/repo or a git address, as in assert@0.2.0");
  }

  /** Reads back as the same reference, from any folder. */
  @Override
  public String toString() {
    return url.orElse(name) + constraint + link.map(folder -> ":" + folder).orElse("");
  }
}
