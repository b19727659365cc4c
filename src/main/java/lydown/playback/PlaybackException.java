package lydown.playback;

import java.io.IOException;

/** Why something cannot be played, in words for the user. */
public final class PlaybackException extends IOException {
  public PlaybackException(String message) {
    super(message);
  }

  public PlaybackException(String message, Throwable cause) {
    super(message, cause);
  }

  public static PlaybackException tooLong() {
    return new PlaybackException("With its repeats, this music is too long to play.");
  }
}
