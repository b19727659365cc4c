package lydown.ripple;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import lydown.translation.Importer;
import lydown.translation.Translation;

/** Ripple's files, and the folders of its works and movements. */
public final class RippleImporter implements Importer {
  @Override
  public String format() {
    return "Ripple";
  }

  @Override
  public List<String> endings() {
    return List.of(".rpl");
  }

  @Override
  public boolean readsFolders() {
    return true;
  }

  @Override
  public boolean accepts(Path path) {
    return Ripple.isRipple(path);
  }

  @Override
  public Translation read(Path path, DoubleConsumer progress) {
    return Ripple.translate(path);
  }
}
