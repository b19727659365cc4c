package lydown.playback.performance;

/** One of a part's MIDI controllers, which takes a value at a tick. */
public record Control(String part, long tick, int channel, Controller controller, int value) {
  public static final int HIGHEST = 127;

  /** Each has its General MIDI number, and the value that it has until it is moved. */
  public enum Controller {
    EXPRESSION(11, HIGHEST),
    SUSTAIN(64, 0),
    SOSTENUTO(66, 0);

    public final int number;
    public final int atRest;

    Controller(int number, int atRest) {
      this.number = number;
      this.atRest = atRest;
    }

    /** A pedal moves after the keys of its tick, to let go of the old and catch the new. */
    public boolean isPedal() {
      return this != EXPRESSION;
    }
  }
}
