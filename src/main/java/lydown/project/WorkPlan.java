package lydown.project;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a new work is to have. An empty text is left out.
 *
 * @param ensemble the template, which holds for those of its parts that are wanted
 * @param parts as typed: {@code Violino II} or {@code violino2}
 * @param movements their titles; with none, the parts lie beside {@code work.ld}
 */
public record WorkPlan(
    String title,
    String composer,
    Opening opening,
    @Nullable Ensemble ensemble,
    List<String> parts,
    List<String> movements) {}
