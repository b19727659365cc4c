package lydown.work.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lydown.syntax.Item;
import lydown.work.resolve.ItemRun;

/**
 * The sections that one movement is made of. Equal texts give equal music.
 *
 * @param above the work's own sections
 * @param own the movement's sections that belong to no part
 * @param parts by name, only those that have music
 */
public record MovementText(
    String name,
    List<Section> above,
    List<Section> own,
    List<Section> partSections,
    Map<String, List<Section>> parts,
    List<ItemRun> global) {

  /** The movements in the order in which the sections first name them. */
  public static List<MovementText> allOf(List<Section> sections) {
    List<Section> above = sections.stream().filter(section -> section.movement() == null).toList();
    Map<String, List<Section>> byMovement = new LinkedHashMap<>();
    boolean named = sections.stream().anyMatch(section -> section.movement() != null);
    if (!named || (hasMusic(above) && movementCount(sections) > 1)) {
      byMovement.put("", new ArrayList<>());
    }
    for (Section section : sections) {
      if (section.movement() != null) {
        byMovement.computeIfAbsent(section.movement(), name -> new ArrayList<>()).add(section);
      }
    }
    List<MovementText> movements = new ArrayList<>();
    byMovement.forEach((name, own) -> movements.add(of(name, above, own, movements.isEmpty())));
    return movements;
  }

  public boolean hasNotes(String part) {
    return hasNotes(parts.getOrDefault(part, List.of()));
  }

  public Stream<Section> sections() {
    return Stream.of(above, own, partSections).flatMap(List::stream);
  }

  /** Music outside any part is global if there are parts, and else the one unnamed part. */
  private static MovementText of(
      String name, List<Section> above, List<Section> sections, boolean first) {
    List<Section> own = sections.stream().filter(section -> section.part() == null).toList();
    List<Section> inParts = sections.stream().filter(section -> section.part() != null).toList();
    List<Section> outside =
        Stream.concat(first ? above.stream() : Stream.empty(), own.stream())
            .filter(section -> !section.passage().items().isEmpty())
            .toList();
    Map<String, List<Section>> parts = new LinkedHashMap<>();
    inParts.forEach(
        section -> parts.computeIfAbsent(section.part(), part -> new ArrayList<>()).add(section));
    parts.values().removeIf(part -> !hasMusic(part));
    if (parts.isEmpty() && !outside.isEmpty() && (inParts.isEmpty() || hasNotes(outside))) {
      return new MovementText(name, above, own, inParts, Map.of("", outside), List.of());
    }
    return new MovementText(
        name, above, own, inParts, parts, outside.stream().map(Section::passage).toList());
  }

  private static long movementCount(List<Section> sections) {
    return sections.stream().map(Section::movement).filter(Objects::nonNull).distinct().count();
  }

  private static boolean hasMusic(List<Section> sections) {
    return sections.stream().anyMatch(section -> section.passage().hasMusic());
  }

  private static boolean hasNotes(List<Section> sections) {
    return sections.stream()
        .flatMap(section -> section.passage().items().stream())
        .anyMatch(Item.Note.class::isInstance);
  }
}
