package lydown.project;

import java.util.List;
import java.util.Optional;
import lydown.work.Work;

/**
 * What an added movement is to have.
 *
 * @param firstTitle for the music that is there, if that is in no movement yet; with none, that
 *     music stays as it is
 */
public record NewMovement(
    String title, Opening opening, List<String> parts, Optional<String> firstTitle) {
  public NewMovement(String title, Opening opening, List<String> parts, String firstTitle) {
    this(title, opening, parts, Optional.of(firstTitle));
  }

  boolean makesFirstMovementOf(Work work) {
    return firstTitle.isPresent() && FirstMovement.isNeeded(work);
  }
}
