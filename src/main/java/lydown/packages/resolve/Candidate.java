package lydown.packages.resolve;

import lydown.packages.spec.PackageReference;

/**
 * A version of a package that could be chosen.
 *
 * @param url its repository; empty for a local folder
 */
public record Candidate(String name, String label, String url, Kind kind) {
  /** Which references a version answers to. */
  public enum Kind {
    ORDINARY,
    /** A side branch, which nobody should get without naming it. */
    ONLY_BY_NAME,
    /** The built-in style, or a folder that the file itself names: it does for any version. */
    STAND_IN
  }

  public boolean satisfies(PackageReference reference) {
    return kind == Kind.STAND_IN
        || (reference.constraint().allows(label)
            && (url.isEmpty()
                || reference
                    .url()
                    .map(other -> PackageReference.isSameRepository(url, other))
                    .orElse(true)));
  }

  @Override
  public String toString() {
    return name + "@" + label;
  }
}
