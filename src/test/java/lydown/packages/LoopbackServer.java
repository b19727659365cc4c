package lydown.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.GZIPInputStream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.RefAdvertiser;
import org.eclipse.jgit.transport.UploadPack;

/** A web server on this computer that stands in for the index and LilyPond's releases. */
public final class LoopbackServer implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, HttpHandler> routes = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final CountDownLatch closed = new CountDownLatch(1);

  public LoopbackServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          URI uri = exchange.getRequestURI();
          requests.add(uri.toString());
          try (exchange) {
            routes
                .getOrDefault(uri.getPath(), unknown -> unknown.sendResponseHeaders(404, -1))
                .handle(exchange);
          }
        });
    server.start();
  }

  public String address(String path) {
    return "http://localhost:" + server.getAddress().getPort() + path;
  }

  public List<String> requests() {
    return requests;
  }

  public void serve(String path, byte[] body) {
    routes.put(path, exchange -> send(exchange, body));
  }

  public void servePages(String path, List<String> pages) {
    routes.put(
        path,
        exchange -> {
          int page = Integer.parseInt(exchange.getRequestURI().getQuery().replaceAll(".*=", ""));
          send(exchange, (page <= pages.size() ? pages.get(page - 1) : "[]").getBytes(UTF_8));
        });
  }

  public void redirect(String path, String to) {
    routes.put(
        path,
        exchange -> {
          exchange.getResponseHeaders().add("Location", to);
          exchange.sendResponseHeaders(302, -1);
        });
  }

  public void fail(String path, int status) {
    routes.put(path, exchange -> exchange.sendResponseHeaders(status, -1));
  }

  /** Promises the whole body and sends half; then hangs up, or stays silent. */
  public void serveHalf(String path, byte[] body, boolean hangUp) {
    routes.put(
        path,
        exchange -> {
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body, 0, body.length / 2);
          exchange.getResponseBody().flush();
          try {
            if (!hangUp) {
              closed.await();
            }
          } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
          }
          throw new IOException("hanging up");
        });
  }

  /** Serves a repository as a git host does. */
  public void serveGit(String path, Path folder) {
    routes.put(path + "/info/refs", exchange -> uploadPack(exchange, folder, true));
    routes.put(path + "/git-upload-pack", exchange -> uploadPack(exchange, folder, false));
  }

  private static void uploadPack(HttpExchange exchange, Path folder, boolean advertise)
      throws IOException {
    try (Git git = Git.open(folder.toFile());
        UploadPack pack = new UploadPack(git.getRepository())) {
      pack.setBiDirectionalPipe(false);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      if (advertise) {
        PacketLineOut lines = new PacketLineOut(out);
        lines.writeString("# service=git-upload-pack\n");
        lines.end();
        pack.sendAdvertisedRefs(new RefAdvertiser.PacketLineOutRefAdvertiser(lines));
      } else {
        boolean zipped = exchange.getRequestHeaders().containsKey("Content-Encoding");
        pack.upload(
            zipped ? new GZIPInputStream(exchange.getRequestBody()) : exchange.getRequestBody(),
            out,
            null);
      }
      String kind = advertise ? "advertisement" : "result";
      exchange.getResponseHeaders().add("Content-Type", "application/x-git-upload-pack-" + kind);
      send(exchange, out.toByteArray());
    }
  }

  private static void send(HttpExchange exchange, byte[] body) throws IOException {
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
  }

  @Override
  public void close() {
    closed.countDown();
    server.stop(0);
    threads.shutdownNow();
  }
}
