package lydown.playback;

import java.io.IOException;

/** Why something cannot be played, in words for the user. */
public final class PlaybackException extends IOException {
  PlaybackException(String message) {
    super(message);
  }

  PlaybackException(String message, Throwable cause) {
    super(message, cause);
  }

  static PlaybackException tooLong() {
    return new PlaybackException("With its repeats, this music is too long to play.");
  }
}
