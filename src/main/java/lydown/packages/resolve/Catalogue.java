package lydown.packages.resolve;

import java.util.List;
import lydown.packages.PackageException;
import lydown.packages.Reference;

/** What there is to choose from. */
public interface Catalogue {
  /** All versions of the package, the most preferred first, whatever the reference's constraint. */
  List<Candidate> versions(Reference reference) throws PackageException;

  List<Reference> dependencies(Candidate candidate) throws PackageException;
}
