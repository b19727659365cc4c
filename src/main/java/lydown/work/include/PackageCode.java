package lydown.work.include;

import java.nio.file.Path;
import java.util.List;
import lydown.music.Environment;
import lydown.text.SourceFile;

/** Finds the code that packages bring into a work, which only those who know packages can. */
@FunctionalInterface
public interface PackageCode {
  /** For a reader that has no packages to hand. */
  PackageCode NONE = (root, requires, included) -> List.of();

  /** The files of the packages that the settings or the included code require, and of theirs. */
  List<SourceFile> of(Path root, List<Environment.Reference> requires, List<SourceFile> included);
}
