package lydown.engraving;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lydown.engraving.LilyPondProcess.Ending;
import lydown.engraving.LilyPondProcess.Reply;
import lydown.host.FontFolders;

/** A LilyPond that has started once and engraves one job after another. */
final class Resident implements AutoCloseable {
  private static final Duration START_PATIENCE = Duration.ofSeconds(60);
  // Starting anew takes about as long as this.
  private static final Duration CANCEL_PATIENCE = Duration.ofMillis(1500);
  private static final Pattern CLEAN = Pattern.compile("clean (\\d{1,9})");

  private final Backend backend;
  private final Memory memory;
  private final LilyPondProcess process;
  private final FontFolders.Stamp fonts;
  private boolean usable = true;
  private boolean answered;

  Resident(Backend backend, Engraver.Priority priority, FontFolders.Stamp fonts)
      throws IOException {
    this.fonts = fonts;
    this.backend = backend;
    this.memory = priority == Engraver.Priority.NORMAL ? Memory.LARGE : Memory.SMALL;
    Scratch scratch =
        new Scratch(
            List.of(
                "startup.scm",
                "fonts.scm",
                "ghostscript.scm",
                "isolation.scm",
                "interruption.scm",
                "resident.scm"));
    String inPreview = memory == Memory.SMALL ? "#t" : "#f";
    String code = "(yield-to-others " + priority.niceness + ") (serve " + inPreview + ")";
    process = new LilyPondProcess(backend, scratch, scratch.folder(), code, List.of(), memory);
  }

  /** Waits for LilyPond to start; false if it does not work this way. */
  boolean awaitReady() throws InterruptedException {
    // One that has just ended may still seem alive.
    usable = process.await(START_PATIENCE, () -> false).ending() == Ending.ANSWERED;
    return usable;
  }

  /** Any thread may ask. A LilyPond that has no job ignores it. */
  void standAside() {
    process.send("stand-aside");
  }

  /** LilyPond lists the computer's fonts once, so it cannot serve after they have changed. */
  boolean serves(Backend wanted) {
    return backend.equals(wanted) && isUsable() && fonts.isCurrent();
  }

  boolean isUsable() {
    return usable && process.isAlive();
  }

  /** Waits while LilyPond undoes the last job; it stays usable if that works and it is small. */
  void tidy() throws InterruptedException {
    if (answered) {
      answered = false;
      Matcher state = CLEAN.matcher(process.await(CANCEL_PATIENCE, () -> false).answer());
      usable = state.matches() && memory.allows(Integer.parseInt(state.group(1)));
    }
  }

  /** Empty if LilyPond died without saying why, which need not be the job's fault. */
  Optional<Engraving> engrave(EngravingJob job, CompletableFuture<?> wanted)
      throws IOException, InterruptedException {
    usable = false;
    process.scratch().prepare(job);
    String folder = quoted(LilyPondProcess.withSlashes(process.scratch().workingFolder(job)));
    process.send("(engrave " + folder + " " + Protocol.options(job) + ")");
    Reply reply = awaitOrCancel(job, wanted);
    List<Message> messages = Log.messages(reply.log(), job);
    // Cairo says this only once, and would leave out the next job's PostScript in silence.
    answered = reply.ending() == Ending.ANSWERED && !messages.contains(Message.POSTSCRIPT_LEFT_OUT);
    if (wanted.isDone()) {
      throw new CancellationException();
    } else if (reply.ending() == Ending.EXITED && messages.stream().noneMatch(Message::isError)) {
      return Optional.empty();
    }
    return Optional.of(
        Protocol.result(job, reply, reply.answer().equals("done"), process.scratch()));
  }

  private Reply awaitOrCancel(EngravingJob job, CompletableFuture<?> wanted)
      throws InterruptedException {
    AtomicBoolean running = new AtomicBoolean(true);
    var unused =
        wanted.whenComplete(
            (result, cancelled) -> {
              // Under the lock, so that a late cancel cannot hit the next job.
              synchronized (process) {
                if (running.get()) {
                  process.send("cancel");
                }
              }
            });
    try {
      Reply reply = process.await(job.patience(), wanted::isDone);
      return reply.ending() == Ending.ABANDONED
          ? process.await(CANCEL_PATIENCE, () -> false)
          : reply;
    } finally {
      synchronized (process) {
        running.set(false);
      }
    }
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  @Override
  public void close() {
    process.close();
  }
}
