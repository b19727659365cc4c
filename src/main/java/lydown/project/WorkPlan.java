package lydown.project;

import java.util.List;

/**
 * What a new work is to have. An empty text is left out.
 *
 * @param key as the setting takes it: {@code d major}, {@code b- minor}
 * @param metre as the {@code time} setting takes it
 * @param parts as typed: {@code Violino II} or {@code violino2}
 * @param movements their titles; with none, the parts lie beside {@code work.ld}
 */
public record WorkPlan(
    String title,
    String composer,
    String key,
    String metre,
    List<String> parts,
    List<String> movements) {}
