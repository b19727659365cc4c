package lydown.ui.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets a second launch hand its file to the window that is already open. The first launch holds a
 * lock and listens on a socket file beside it. Where that cannot be had, each gets its own window.
 */
public final class SingleInstance implements AutoCloseable {
  private static final String REQUEST = "1 open ";
  private static final int LONGEST_REQUEST = 65_536;
  private static final int ATTEMPTS = 100;

  private final Path lockFile;
  private final Path socketFile;
  private @Nullable FileChannel lock;
  private @Nullable ServerSocketChannel server;

  /** Each display has its own instance, since a window on another would be of no use. */
  public SingleInstance(Path folder, String display) {
    String name = "window-" + Integer.toHexString(display.hashCode());
    lockFile = folder.resolve(name + ".lock");
    socketFile = folder.resolve(name);
  }

  /** Whether a running window has taken the request. If not, this launch is to show its own. */
  public boolean handOver(Optional<Path> path) {
    String request = REQUEST + path.map(given -> given.toUri().toString()).orElse("");
    // The other launch may hold the lock and not listen yet, or be about to end.
    for (int attempt = 0; attempt < ATTEMPTS && !claim(); attempt++) {
      try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socketFile))) {
        channel.write(ByteBuffer.wrap(request.getBytes(UTF_8)));
        return true;
      } catch (IOException notListening) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
      }
    }
    return false;
  }

  /** Passes on later launches' requests until this is closed. It needs a thread of its own. */
  public void serve(Consumer<Optional<Path>> opener) {
    ServerSocketChannel listening = listen();
    while (listening != null && listening.isOpen()) {
      try (SocketChannel channel = listening.accept()) {
        String request =
            new String(Channels.newInputStream(channel).readNBytes(LONGEST_REQUEST), UTF_8);
        if (request.startsWith(REQUEST)) {
          opener.accept(
              Optional.of(request.substring(REQUEST.length()))
                  .filter(uri -> !uri.isEmpty())
                  .map(URI::create)
                  .map(Path::of));
        }
      } catch (IOException | IllegalArgumentException | FileSystemNotFoundException broken) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
      }
    }
  }

  /** Not as early as the lock is taken, since the window would wait for it. */
  private synchronized @Nullable ServerSocketChannel listen() {
    try {
      if (lock != null) {
        Files.deleteIfExists(socketFile);
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        server.bind(UnixDomainSocketAddress.of(socketFile));
      }
    } catch (IOException | UnsupportedOperationException unavailable) {
      close();
    }
    return server;
  }

  @Override
  public synchronized void close() {
    try {
      if (server != null) {
        server.close();
        Files.deleteIfExists(socketFile);
      }
      if (lock != null) {
        lock.close();
      }
    } catch (IOException leftOver) {
      // The next launch replaces a socket file that nobody listens on.
    }
    server = null;
    lock = null;
  }

  /** False only if another window has the lock. */
  private synchronized boolean claim() {
    try {
      Files.createDirectories(lockFile.resolveSibling(""));
      lock = FileChannel.open(lockFile, CREATE, WRITE);
      if (lock.tryLock() == null) {
        close();
        return false;
      }
    } catch (OverlappingFileLockException heldHere) {
      close();
      return false;
    } catch (IOException | UnsupportedOperationException unavailable) {
      close();
    }
    return true;
  }
}
