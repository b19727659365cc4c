package lydown.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What the user has asked for.
 *
 * @param name the start of every file's name
 */
public record ExportRequest(
    Material material,
    Extent extent,
    List<ExportFormat> formats,
    Set<Extra> extras,
    Path folder,
    String name,
    Copies copies) {

  public ExportRequest(
      Material material,
      Extent extent,
      List<ExportFormat> formats,
      Set<Extra> extras,
      Path folder,
      String name) {
    this(material, extent, formats, extras, folder, name, Copies.AS_SET);
  }
}
