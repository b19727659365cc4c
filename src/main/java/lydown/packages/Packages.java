package lydown.packages;


import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.host.UserFolders;
import lydown.lilypond.WriterOptions;
import lydown.music.Book;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.lilypond.LilyPondLocator;
import lydown.packages.lilypond.SystemPlaces;
import lydown.packages.lilypond.WantedVersion;
import lydown.text.Diagnostic;

/** A user's packages and LilyPond versions. Nothing here uses the network. */
public final class Packages {
  private final LilyPondLocator lilyPonds;

  public Packages(UserFolders folders) {
    lilyPonds =
        new LilyPondLocator(
            folders,
            () -> SystemPlaces.of(System.getenv(), Path.of(System.getProperty("user.home"))));
  }

  public LilyPondLocator lilyPonds() {
    return lilyPonds;
  }

  /** For engraving here: the prelude reads the packages where they are installed. */
  public Setup setUp(Book book, Path root) {
    Needs needs = Needs.of(book, root);
    List<Setup.Unmet> unmet = new ArrayList<>();
    Optional<LilyPond> pinned = needs.lilyPond().flatMap(pin -> pinned(pin, unmet));
    for (Requirement required : needs.packages()) {
      if (!required.text().equals("house-style")) {
        unmet.add(missing(required, "the package " + required.text(), required.text()));
      }
    }
    return new Setup(pinned.or(lilyPonds::find), WriterOptions.DEFAULT, unmet);
  }

  /** For a {@code .ly} file that is handed on: the prelude carries the packages within it. */
  public Setup setUpStandalone(Book book, Path root) {
    return setUp(book, root);
  }

  private Optional<LilyPond> pinned(Requirement pin, List<Setup.Unmet> unmet) {
    try {
      WantedVersion wanted = WantedVersion.parse(pin.text());
      Optional<LilyPond> found = lilyPonds.find(wanted);
      if (found.isEmpty()) {
        unmet.add(missing(pin, "LilyPond " + pin.text(), wanted.toString()));
      }
      return found;
    } catch (PackageException malformed) {
      unmet.add(
          new Setup.Unmet(
              Diagnostic.warning(pin.span(), malformed.getMessage()), Optional.empty()));
      return Optional.empty();
    }
  }

  private static Setup.Unmet missing(Requirement required, String what, String reference) {
    String message =
        what + " is not installed; install it with: lydown install \"" + reference + "\"";
    return new Setup.Unmet(Diagnostic.warning(required.span(), message), Optional.of(reference));
  }
}
