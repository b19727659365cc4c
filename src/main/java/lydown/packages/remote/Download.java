package lydown.packages.remote;

import java.io.IOException;
import java.io.OutputStream;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;

/** One HTTP download, watched from outside so that it can stall, be cancelled or grow too large. */
final class Download {
  private static final Duration LONGEST_STALL = Duration.ofSeconds(30);
  private static final int OK = 200;

  private final String address;
  private final OutputStream out;
  private final long mostBytes;
  private final AtomicLong received = new AtomicLong();
  private final AtomicReference<IOException> writeProblem = new AtomicReference<>();
  private volatile long expected = -1;
  private volatile long lastHeard = System.nanoTime();

  Download(String address, OutputStream out, long mostBytes) {
    this.address = address;
    this.out = out;
    this.mostBytes = mostBytes;
  }

  /**
   * An {@link IOException} is a failure to write; the server's failures are worded for the user.
   */
  void run(ProxySelector proxy, String activity, InstallProgress progress)
      throws IOException, PackageException {
    progress.report(activity, InstallProgress.UNKNOWN);
    HttpRequest request =
        HttpRequest.newBuilder(Addresses.uriOf(address)).timeout(Network.PATIENCE).build();
    CompletableFuture<HttpResponse<Void>> response =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .proxy(proxy)
            .build()
            .sendAsync(request, this::receive);
    try {
      int status = watch(response, activity, progress).statusCode();
      stopIfUnfit();
      if (status != OK) {
        throw new PackageException(address + " answered with HTTP status " + status);
      }
    } catch (ExecutionException failed) {
      if (received.get() > 0) {
        throw new PackageException("The download of " + address + " broke off; try again", failed);
      }
      throw Network.failure(address, Objects.requireNonNullElse(failed.getCause(), failed));
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      throw PackageException.cancelled();
    } finally {
      response.cancel(true);
    }
  }

  private HttpResponse<Void> watch(
      Future<HttpResponse<Void>> response, String activity, InstallProgress progress)
      throws ExecutionException, InterruptedException, IOException, PackageException {
    while (true) {
      try {
        return response.get(100, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillGoing) {
        stopIfUnfit();
        if (System.nanoTime() - lastHeard > LONGEST_STALL.toNanos()) {
          throw new PackageException(
              "The download of " + address + " stalled; try again", stillGoing);
        }
        progress.report(
            activity, expected > 0 ? (double) received.get() / expected : InstallProgress.UNKNOWN);
      }
    }
  }

  private void stopIfUnfit() throws IOException, PackageException {
    IOException problem = writeProblem.get();
    if (problem != null) {
      throw problem;
    } else if (received.get() > mostBytes) {
      throw new PackageException(
          address + " is larger than the limit of " + (mostBytes >> 20) + " MB");
    }
  }

  private BodySubscriber<Void> receive(HttpResponse.ResponseInfo answer) {
    if (answer.statusCode() != OK) {
      return BodySubscribers.discarding();
    }
    expected = answer.headers().firstValueAsLong("Content-Length").orElse(-1);
    return BodySubscribers.ofByteArrayConsumer(chunk -> chunk.ifPresent(this::write));
  }

  private void write(byte[] chunk) {
    lastHeard = System.nanoTime();
    try {
      if (received.addAndGet(chunk.length) <= mostBytes) {
        out.write(chunk);
      }
    } catch (IOException problem) {
      writeProblem.set(problem);
    }
  }
}
