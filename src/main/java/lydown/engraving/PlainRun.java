package lydown.engraving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import lydown.engraving.LilyPondProcess.Ending;
import lydown.engraving.LilyPondProcess.Reply;

/** Starts LilyPond afresh for one job. */
final class PlainRun {
  private PlainRun() {}

  static Engraving engrave(Backend backend, EngravingJob job, Future<?> wanted)
      throws IOException, InterruptedException {
    Scratch scratch = new Scratch(List.of("startup.scm"));
    scratch.prepare(job);
    Path folder = scratch.workingFolder(job);
    String code = "(set-options '" + Protocol.options(job) + ")";
    try (LilyPondProcess process =
        new LilyPondProcess(
            backend, scratch, folder, code, List.of(scratch.score().toString()), Memory.SMALL)) {
      Reply reply = process.await(job.patience(), wanted::isDone);
      boolean succeeded = reply.ending() == Ending.EXITED && process.exitStatus() == 0;
      return Protocol.result(job, reply, succeeded, scratch);
    }
  }
}
