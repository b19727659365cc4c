package lydown.preview;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import lydown.cache.Inputs;
import lydown.engraving.DrawingFormat;
import lydown.engraving.Engraver;
import lydown.engraving.EngravingJob;
import lydown.lilypond.LilyPondSource;
import lydown.packages.lilypond.LilyPond;

/**
 * A text with all else that decides its pages. Two equal orders need only one engraving.
 *
 * @param prelude the piece of the text that loads packages
 * @param inputs the digest of the files that the text reads
 */
public record Order(LilyPond lilyPond, Path folder, String text, String prelude, String inputs) {

  /** The root is the work's folder or its only file. */
  public static Order of(LilyPond lilyPond, Path root, String text, String prelude) {
    Path folder = folderOf(root);
    return new Order(lilyPond, folder, text, prelude, Inputs.of(text, prelude, folder).digest());
  }

  public static Path folderOf(Path root) {
    return Files.isDirectory(root) ? root : Objects.requireNonNullElse(root.getParent(), root);
  }

  /** Waits for LilyPond; an interrupt stops it. */
  public Print engrave(Engraver engraver, LilyPondSource source) throws InterruptedException {
    return Print.of(engraver.await(job(source)));
  }

  EngravingJob job(LilyPondSource source) {
    return EngravingJob.of(lilyPond, source, folder, DrawingFormat.PDF).withLinks();
  }
}
