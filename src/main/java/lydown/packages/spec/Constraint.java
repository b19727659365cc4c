package lydown.packages.spec;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which versions will do. A version is given by its label: a number such as {@code 0.2.0}, or the
 * name of a tag, branch or link. {@code toString} gives the text that follows a package's name.
 */
public sealed interface Constraint {
  Constraint ANY = new Any();

  boolean allows(String label);

  /** Reads {@code @0.2.0}, {@code @stable}, {@code >=0.1}, {@code ~>0.1.0} or nothing. */
  static Constraint parse(String specifier) throws PackageException {
    String text = specifier.strip();
    boolean marked = text.startsWith("@");
    text = marked ? text.substring(1).strip() : text;
    if (text.isEmpty() && !marked) {
      return ANY;
    } else if (text.startsWith(">=")) {
      return new AtLeast(number(text));
    } else if (text.startsWith("~>")) {
      return new Compatible(number(text));
    }
    Optional<Version> exact = Version.parse(text);
    if (exact.isPresent()) {
      return new Exactly(exact.get());
    } else if (Named.isName(text)) {
      return new Named(text);
    }
    throw new PackageException(
        "'" + specifier + "' is not a version; write it like @0.2.0, >=0.1.0, ~>0.1.0 or @stable");
  }

  private static Version number(String bound) throws PackageException {
    return Version.parse(bound.substring(2).strip())
        .orElseThrow(
            () ->
                new PackageException(
                    "'"
                        + bound
                        + "' needs a version number, as in "
                        + bound.substring(0, 2)
                        + "0.1.0"));
  }

  private static boolean isNumbered(String label, Predicate<Version> fits) {
    return Version.parse(label).filter(fits).isPresent();
  }

  /** Every version, named ones too. */
  record Any() implements Constraint {
    @Override
    public boolean allows(String label) {
      return true;
    }

    @Override
    public String toString() {
      return "";
    }
  }

  /** One numbered version. */
  record Exactly(Version version) implements Constraint {
    @Override
    public boolean allows(String label) {
      return isNumbered(label, other -> other.compareTo(version) == 0);
    }

    @Override
    public String toString() {
      return "@" + version;
    }
  }

  /** A numbered version and all later ones. */
  record AtLeast(Version lowest) implements Constraint {
    @Override
    public boolean allows(String label) {
      return isNumbered(label, other -> other.isAtLeast(lowest));
    }

    @Override
    public String toString() {
      return ">=" + lowest;
    }
  }

  /** Only the last number written may grow: {@code ~>0.1.0} is below 0.2, {@code ~>0.1} below 1. */
  record Compatible(Version lowest) implements Constraint {
    @Override
    public boolean allows(String label) {
      int fixed = Math.max(1, lowest.numbers().size() - 1);
      return isNumbered(
          label,
          other ->
              other.isAtLeast(lowest)
                  && IntStream.range(0, fixed)
                      .allMatch(at -> other.number(at) == lowest.number(at)));
    }

    @Override
    public String toString() {
      return "~>" + lowest;
    }
  }

  /** A tag, a branch or a link to a local folder. */
  record Named(String name) implements Constraint {
    private static final Pattern FORM = Pattern.compile("\\w([\\w./+-]{0,78}\\w)?");

    public static boolean isName(String text) {
      return FORM.matcher(text).matches() && !text.contains("..");
    }

    @Override
    public boolean allows(String label) {
      return label.equals(name);
    }

    @Override
    public String toString() {
      return "@" + name;
    }
  }
}
