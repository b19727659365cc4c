package lydown.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test its own {@link PackageWorld}, under paths with spaces and accents. */
public abstract class InPackageWorld {
  @TempDir protected Path scratch;
  protected PackageWorld world;
  protected Path project;

  @BeforeEach
  protected final void makeWorld() throws Exception {
    scratch = scratch.toRealPath();
    world = new PackageWorld(scratch.resolve("Zoë's home"), scratch.resolve("repositories"));
    project = Files.createDirectory(scratch.resolve("my Stücke"));
  }

  @AfterEach
  protected final void closeWorld() {
    world.close();
  }

  protected Path file(String name, String text) throws IOException {
    return PackageWorld.write(project.resolve(name), text);
  }
}
