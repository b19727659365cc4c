package lydown.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lydown.music.cut.BarRange;
import lydown.work.Work;

/**
 * The files that a request comes to, known before any is made.
 *
 * @param cached whether what was engraved before may be used, and what is engraved now is kept
 */
public record Plan(Work work, List<ExportJob> jobs, Optional<BarRange> bars, boolean cached) {

  public static Plan of(Work work, ExportRequest request) throws ExportException {
    return new Plan(work, new Planner(work, request).jobs(), request.extent().bars(), true);
  }

  /** The same plan, with its one file under exactly this name. */
  public Plan writingTo(Path file) {
    return new Plan(work, List.of(jobs.get(0).at(file)), bars, cached);
  }

  public Plan withoutCache() {
    return new Plan(work, jobs, bars, false);
  }

  public List<Path> existingFiles() {
    return jobs.stream().flatMap(job -> job.existingFiles().stream()).toList();
  }
}
