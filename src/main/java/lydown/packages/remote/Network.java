package lydown.packages.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import lydown.host.UserFolders;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.text.DecodedText;

/** The way out to servers, through the system's proxy. Making one costs nothing. */
public final class Network {
  /** How long a server may take to answer before we take ourselves to be offline. */
  static final Duration PATIENCE = Duration.ofSeconds(8);

  private final UserFolders folders;
  private final Map<String, String> environment;

  public Network(UserFolders folders, Map<String, String> environment) {
    this.folders = folders;
    this.environment = environment;
  }

  public Addresses addresses() throws PackageException {
    return Addresses.read(folders);
  }

  public void setAddresses(Addresses addresses) throws PackageException {
    addresses.save(folders);
  }

  public void download(String address, Path file, String activity, InstallProgress progress)
      throws IOException, PackageException {
    try (OutputStream out = Files.newOutputStream(file)) {
      new Download(address, out, 1L << 30).run(new SystemProxy(environment), activity, progress);
    }
  }

  public GitRepository fetchRepository(String url, String activity, InstallProgress progress)
      throws PackageException {
    return new GitFetch(url, new SystemProxy(environment), environment, folders.cache())
        .run(activity, progress);
  }

  String text(String address, String activity, InstallProgress progress) throws PackageException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new Download(address, bytes, 16L << 20).run(new SystemProxy(environment), activity, progress);
      return DecodedText.decode(bytes.toByteArray()).text();
    } catch (IOException problem) {
      throw new PackageException(address + " could not be read", problem);
    }
  }

  Path cacheFileOf(String address) {
    return folders
        .cache()
        .resolve("lists")
        .resolve(UUID.nameUUIDFromBytes(address.getBytes(UTF_8)).toString());
  }

  /** Words for a failed transfer, which tell being offline from the rest. */
  static PackageException failure(String address, Throwable problem) {
    String shown = address.replaceFirst("//[^/@]*@", "//");
    for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertificateException) {
        return new PackageException(shown + " has a certificate that is not trusted", problem);
      } else if (cause instanceof ConnectException
          || cause instanceof UnknownHostException
          || cause instanceof NoRouteToHostException
          || cause instanceof HttpTimeoutException
          || cause instanceof SocketTimeoutException) {
        return new PackageException(
            shown + " cannot be reached; are you offline? What is installed keeps working",
            problem);
      }
    }
    String reason = Objects.requireNonNullElse(problem.getMessage(), "the connection broke");
    return new PackageException(
        "Fetching "
            + shown
            + " failed: "
            + reason.replace(address + ": ", "").replace(address, shown),
        problem);
  }
}
