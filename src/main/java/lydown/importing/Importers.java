package lydown.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lydown.ripple.RippleImporter;
import lydown.translation.Importer;

/** Every format that can be imported. */
public final class Importers {
  private Importers() {}

  public static List<Importer> all() {
    return List.of(new MusicXmlImporter(), new RippleImporter());
  }

  /** The importer that the name of this file or the content of this folder asks for. */
  public static Optional<Importer> of(Path path) {
    return all().stream().filter(importer -> importer.accepts(path)).findFirst();
  }
}
