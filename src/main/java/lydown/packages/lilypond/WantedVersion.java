package lydown.packages.lilypond;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.packages.spec.Constraint;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Version;

/**
 * Which LilyPond versions will do: a constraint, or {@code stable}, {@code unstable}, {@code
 * latest}.
 */
public record WantedVersion(Constraint constraint) {
  private static final Pattern REFERENCE = Pattern.compile("lilypond\\s*((?:@|>=|~>).*)?");

  /** The version that a reference asks for, if it is to LilyPond and not to a package. */
  public static Optional<WantedVersion> inReference(String reference) throws PackageException {
    Matcher form = REFERENCE.matcher(reference.strip());
    return form.matches()
        ? Optional.of(parse(Objects.requireNonNullElse(form.group(1), "")))
        : Optional.empty();
  }

  /** Reads what follows {@code lilypond} in a reference; the {@code @} may be left off. */
  public static WantedVersion parse(String specifier) throws PackageException {
    Constraint constraint = Constraint.parse(specifier);
    if (constraint instanceof Constraint.Exactly exact && exact.version().numbers().size() < 3) {
      // Releases have three numbers, so fewer name a series.
      Version series = exact.version();
      constraint =
          new Constraint.Compatible(
              series.numbers().size() == 1
                  ? series
                  : Version.of(series.number(0), series.number(1), 0));
    } else if (constraint instanceof Constraint.Named named
        && !named.name().matches("stable|unstable|latest")) {
      throw new PackageException(
          "'"
              + named.name()
              + "' is not a LilyPond version; write stable, unstable, latest, 2.24.4, >=2.24 or ~>2.24.1");
    }
    return new WantedVersion(constraint);
  }

  public static boolean isStable(Version version) {
    return version.number(1) % 2 == 0;
  }

  public boolean allows(Version version) {
    if (constraint instanceof Constraint.Named named) {
      return named.name().equals("latest") || named.name().equals("stable") == isStable(version);
    }
    return constraint.allows(version.toString());
  }

  /**
   * A range takes a stable version where it can; only {@code latest} asks for whatever is newest.
   */
  public boolean prefers(Version version) {
    return isStable(version) || constraint instanceof Constraint.Named;
  }

  /** As a reference: {@code lilypond@stable}. */
  @Override
  public String toString() {
    return "lilypond" + constraint;
  }
}
