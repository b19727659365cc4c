package lydown.engraving;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import lydown.host.ChildLocale;
import lydown.host.OperatingSystem;
import org.jspecify.annotations.Nullable;

/** A running LilyPond with one of our scripts in it, which ends it when its input is closed. */
final class LilyPondProcess implements AutoCloseable {
  private static final String ANSWER = "lydown-answer ";
  private static final int MOST_LINES = 20_000;
  private static final long LOOK_EVERY_MILLIS = 100;
  // A process that waits for something uses no processor time, and hangs all the same.
  private static final int CLOCK_ALLOWANCE = 10;

  /** Why the wait for LilyPond is over. */
  enum Ending {
    ANSWERED,
    EXITED,
    HUNG,
    ABANDONED
  }

  /** What LilyPond printed until then; {@code answer} is our script's. */
  record Reply(Ending ending, String answer, List<String> log) {}

  private final Scratch scratch;
  private final Process process;
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();

  /** Takes over the scratch folder, and evaluates {@code code} after its script. */
  LilyPondProcess(
      Backend backend, Scratch scratch, Path folder, String code, List<String> more, Memory memory)
      throws IOException {
    this.scratch = scratch;
    List<String> command = new ArrayList<>(List.of(backend.program().toString()));
    command.addAll(backend.flags());
    command.addAll(List.of("--loglevel=WARNING", "--include=.", "-e"));
    // No double quotes, which Java does not pass on intact under Windows.
    String script = "(getenv (symbol->string 'LYDOWN_SCRIPT))";
    command.add("(begin (use-modules (lily)) (primitive-load " + script + ") " + code + ")");
    command.addAll(more);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    setEnvironment(builder.environment(), scratch.folder());
    memory.tellCollector(builder.environment());
    try {
      process = builder.directory(folder.toFile()).start();
    } catch (IOException cannotStart) {
      scratch.delete();
      throw cannotStart;
    }
    Thread reader = new Thread(this::read, "lilypond-output");
    reader.setDaemon(true);
    reader.start();
  }

  private static void setEnvironment(Map<String, String> environment, Path scratch) {
    ChildLocale.allowAnyFileName(environment, OperatingSystem.current());
    // Of the rest only the messages' language changes: another character set would break paths.
    String all = environment.remove("LC_ALL");
    if (all != null && !all.isEmpty()) {
      environment.put("LC_CTYPE", all);
    }
    environment.remove("LANGUAGE");
    environment.put("LC_MESSAGES", "C");
    environment.put("LYDOWN_SCRATCH", withSlashes(scratch));
    environment.put("LYDOWN_SCRIPT", withSlashes(scratch.resolve(Scratch.SCRIPT)));
    environment.put("TMPDIR", scratch.toString());
  }

  static String withSlashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  Scratch scratch() {
    return scratch;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  int exitStatus() throws InterruptedException {
    return process.waitFor(5, TimeUnit.SECONDS) ? process.exitValue() : -1;
  }

  /** A process that is gone shows in the next {@link #await}. */
  synchronized void send(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException gone) {
      process.destroyForcibly();
    }
  }

  Reply await(Duration patience, BooleanSupplier abandoned) throws InterruptedException {
    long started = System.nanoTime();
    @Nullable Duration usedBefore = null;
    while (true) {
      Reply reply = replies.poll(LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS);
      if (reply != null) {
        return reply;
      } else if (abandoned.getAsBoolean()) {
        return new Reply(Ending.ABANDONED, "", List.of());
      }
      Duration waited = Duration.ofNanos(System.nanoTime() - started);
      Optional<Duration> used = process.info().totalCpuDuration();
      if (usedBefore == null) {
        usedBefore = used.orElse(Duration.ZERO);
      }
      if (used.orElse(waited).minus(usedBefore).compareTo(patience) > 0
          || waited.dividedBy(CLOCK_ALLOWANCE).compareTo(patience) > 0) {
        return new Reply(Ending.HUNG, "", List.of());
      }
    }
  }

  private void read() {
    List<String> log = new ArrayList<>();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(ANSWER)) {
          replies.add(new Reply(Ending.ANSWERED, line.substring(ANSWER.length()), log));
          log = new ArrayList<>();
        } else if (log.size() < MOST_LINES) {
          log.add(line);
        }
      }
    } catch (IOException closed) {
      // The process was ended, which the reply below tells.
    }
    replies.add(new Reply(Ending.EXITED, "", log));
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    try {
      // Windows cannot remove a folder that a process still stands in.
      process.waitFor(1, TimeUnit.SECONDS);
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
    scratch.delete();
  }
}
