package lydown.packages.remote;

import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import org.eclipse.jgit.errors.NoRemoteRepositoryException;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.transport.FetchResult;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.TransportHttp;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.http.HttpConnection;
import org.eclipse.jgit.transport.http.JDKHttpConnectionFactory;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/**
 * Fetches a repository into memory. It does so on a thread of its own, because JGit's sockets
 * ignore interruption; with nothing on disk, a cancelled fetch can simply be left to end.
 */
final class GitFetch extends EmptyProgressMonitor {
  private final String url;
  private final ProxySelector proxy;
  private final Map<String, String> environment;
  private final AtomicInteger done = new AtomicInteger();
  private volatile int total;
  private volatile boolean abandoned;

  GitFetch(String url, ProxySelector proxy, Map<String, String> environment, Path cache) {
    this.url = url;
    this.proxy = proxy;
    this.environment = environment;
    if (!(SystemReader.getInstance() instanceof NotesInCache)) {
      SystemReader.setInstance(new NotesInCache(cache));
    }
  }

  GitRepository run(String activity, InstallProgress progress) throws PackageException {
    FutureTask<GitRepository> fetching = new FutureTask<>(this::fetch);
    Thread thread = new Thread(fetching, "git fetch");
    thread.setDaemon(true);
    thread.start();
    try {
      do {
        int whole = total;
        progress.report(
            activity, whole > 0 ? (double) done.get() / whole : InstallProgress.UNKNOWN);
        thread.join(100);
      } while (!fetching.isDone());
      return fetching.get();
    } catch (ExecutionException failed) {
      throw Network.failure(url, Objects.requireNonNullElse(failed.getCause(), failed));
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      throw PackageException.cancelled();
    } finally {
      abandoned = true;
    }
  }

  private GitRepository fetch() throws IOException, URISyntaxException {
    Repository repository =
        new InMemoryRepository.Builder()
            .setRepositoryDescription(new DfsRepositoryDescription(url))
            .setFS(FS.DETECTED)
            .build();
    try (Transport transport = Transport.open(repository, new URIish(url))) {
      transport.setTimeout((int) Network.PATIENCE.toSeconds());
      if (transport instanceof TransportHttp http) {
        http.setHttpConnectionFactory(new ThroughProxy());
      } else if (transport instanceof SshTransport ssh) {
        ssh.setSshSessionFactory(new SystemSsh(environment));
      }
      FetchResult result =
          transport.fetch(
              this,
              List.of(
                  new RefSpec("+refs/heads/*:refs/heads/*"),
                  new RefSpec("+refs/tags/*:refs/tags/*")),
              "HEAD");
      return new GitRepository(repository, result.getAdvertisedRef("HEAD"));
    } catch (NoRemoteRepositoryException missing) {
      throw new IOException("there is no git repository there", missing);
    }
  }

  @Override
  public void beginTask(String title, int totalWork) {
    done.set(0);
    total = totalWork;
  }

  @Override
  public void update(int completed) {
    done.addAndGet(completed);
  }

  @Override
  public boolean isCancelled() {
    return abandoned;
  }

  private final class ThroughProxy extends JDKHttpConnectionFactory {
    @Override
    public HttpConnection create(URL address, Proxy ignored) throws IOException {
      return super.create(address, proxy.select(URI.create(address.toString())).get(0));
    }
  }

  /** JGit keeps notes on file systems, by default in the user's home. */
  private static final class NotesInCache extends SystemReader.Delegate {
    private final Path file;

    NotesInCache(Path cache) {
      super(SystemReader.getInstance());
      file = cache.resolve("jgit-config");
    }

    @Override
    public FileBasedConfig openJGitConfig(Config parent, FS fs) {
      return new FileBasedConfig(parent, file.toFile(), fs);
    }
  }
}
