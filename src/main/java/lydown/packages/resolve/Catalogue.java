package lydown.packages.resolve;

import java.util.List;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.PackageReference;

/** What there is to choose from. */
public interface Catalogue {
  /** All versions of the package, the most preferred first, whatever the reference's constraint. */
  List<Candidate> versions(PackageReference reference) throws PackageException;

  List<PackageReference> dependencies(Candidate candidate) throws PackageException;
}
