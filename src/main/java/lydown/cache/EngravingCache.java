package lydown.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import lydown.engraving.Engraving;
import lydown.engraving.EngravingJob;
import lydown.host.FontFolders;
import lydown.host.UserFolders;

/** The engravings on disk, which the window and the command line share. Any thread may use it. */
public final class EngravingCache {
  private static final long MOST_BYTES = 500L << 20;

  private final Path folder;
  private final Shelf shelf;
  private final FontFolders fontFolders;

  public EngravingCache(UserFolders folders) {
    this(folders.cache().resolve("engravings"), MOST_BYTES, FontFolders.current());
  }

  EngravingCache(Path folder, long mostBytes, FontFolders fontFolders) {
    this.folder = folder;
    this.shelf = new Shelf(folder, mostBytes);
    this.fontFolders = fontFolders;
  }

  /** The place of one job's result. It holds nothing if the job is not repeatable. */
  public final class Entry {
    private final EngravingJob job;
    private final String prelude;
    private final Optional<String> key;

    private Entry(EngravingJob job, String prelude) {
      this.job = job;
      this.prelude = prelude;
      this.key = currentKey();
    }

    public Optional<Engraving> read() {
      try {
        Optional<byte[]> bytes = key.flatMap(shelf::get);
        return bytes.isEmpty()
            ? Optional.empty()
            : Optional.of(EntryFormat.read(bytes.get(), job.source()));
      } catch (IOException damaged) {
        return Optional.empty();
      }
    }

    /**
     * A failure is not kept, since its cause may be mended. Nor is a result whose files or fonts
     * have changed since this entry was asked for.
     */
    public void write(Engraving engraving) {
      try {
        if (!engraving.failed() && key.isPresent() && key.equals(currentKey())) {
          shelf.put(key.get(), EntryFormat.write(engraving));
        }
      } catch (IOException inMemory) {
        throw new UncheckedIOException(inMemory);
      }
    }

    private Optional<String> currentKey() {
      Inputs inputs = Inputs.of(job.source().text(), prelude, job.folder());
      Digest digest = new Digest();
      Stream.of(
              EntryFormat.VERSION,
              job.source().text(),
              inputs.digest(),
              job.format(),
              job.cropped(),
              job.links(),
              job.resolution(),
              job.lilyPond().version(),
              Surroundings.digest(fontFolders))
          .forEach(digest::add);
      digest.addStamp(job.lilyPond().program());
      return inputs.repeatable() ? Optional.of(digest.finish()) : Optional.empty();
    }
  }

  /** Ask before the job is engraved. The prelude is the piece of its text that loads packages. */
  public Entry entryFor(EngravingJob job, String prelude) {
    return new Entry(job, prelude);
  }

  /** Notes that pages of the work in that folder have been kept for the preview. */
  public void markPreviewed(Path work) {
    if (!wasPreviewed(work)) {
      shelf.put(markOf(work), new byte[] {1});
    }
  }

  /** A guess that needs no reading of the work: those pages may be outdated or gone. */
  public boolean wasPreviewed(Path work) {
    return shelf.get(markOf(work)).isPresent();
  }

  private static String markOf(Path work) {
    Digest digest = new Digest();
    Stream.of(EntryFormat.VERSION, "previewed", work).forEach(digest::add);
    return digest.finish();
  }

  public Path folder() {
    return folder;
  }

  /** How much it holds, in words. */
  public String describeSize() {
    return "%d MB of at most %d".formatted((shelf.bytes() + (1 << 20) - 1) >> 20, MOST_BYTES >> 20);
  }

  public void clear() throws IOException {
    shelf.clear();
  }
}
