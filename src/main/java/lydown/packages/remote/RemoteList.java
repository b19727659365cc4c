package lydown.packages.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.text.AtomicFile;
import lydown.text.FileProblem;

/** A list on a server, and the copy of it that is kept for when the server cannot be had. */
public abstract class RemoteList<T> {
  final Network network;
  private final String title;

  RemoteList(Network network, String title) {
    this.network = network;
    this.title = title;
  }

  abstract String address() throws PackageException;

  abstract String download(String activity, InstallProgress progress) throws PackageException;

  abstract List<T> parse(String text) throws PackageException;

  /** As it was last fetched. This does not use the network. */
  public Optional<List<T>> cached() {
    try {
      return Optional.of(parse(Files.readString(network.cacheFileOf(address()))));
    } catch (IOException | PackageException neverFetched) {
      return Optional.empty();
    }
  }

  /** The list as it is now. */
  public List<T> refresh(InstallProgress progress) throws PackageException {
    String text = download("Fetching " + title, progress);
    List<T> list = parse(text);
    keep(text, progress);
    return list;
  }

  /** The list as it is now; failing that, with a warning, as it was last fetched. */
  public List<T> fetch(InstallProgress progress) throws PackageException {
    try {
      return refresh(progress);
    } catch (PackageException failed) {
      PackageException.stopIfCancelled();
      List<T> earlier = cached().orElseThrow(() -> failed);
      progress.warn(failed.getMessage() + ". Using " + title + " as it was last fetched");
      return earlier;
    }
  }

  private void keep(String text, InstallProgress progress) throws PackageException {
    Path file = network.cacheFileOf(address());
    try {
      Files.createDirectories(file.getParent());
      AtomicFile.write(file, text.getBytes(UTF_8));
    } catch (IOException problem) {
      progress.warn("No copy of " + title + " could be kept: " + FileProblem.describe(problem));
    }
  }
}
