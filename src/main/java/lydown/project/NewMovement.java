package lydown.project;

import java.util.List;

/**
 * What an added movement is to have.
 *
 * @param firstTitle for the music that is there, if that is in no movement yet
 */
public record NewMovement(String title, Opening opening, List<String> parts, String firstTitle) {}
