package lydown.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a work can become. */
public enum ExportFormat {
  PDF("PDF"),
  PNG("PNG"),
  SVG("SVG"),
  LY("LilyPond"),
  MIDI("MIDI"),
  WAV("WAV"),
  MP3("MP3"),
  MUSICXML("MusicXML");

  private final String title;

  ExportFormat(String title) {
    this.title = title;
  }

  /** By its extension, or by another usual name. */
  public static Optional<ExportFormat> named(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "mid" -> Optional.of(MIDI);
      case "xml" -> Optional.of(MUSICXML);
      case "lilypond" -> Optional.of(LY);
      default -> Arrays.stream(values()).filter(f -> f.extension().equals(lower)).findFirst();
    };
  }

  public String title() {
    return title;
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isPicture() {
    return this == PNG || this == SVG;
  }

  public boolean isEngraved() {
    return this == PDF || isPicture();
  }

  public boolean isAudio() {
    return this == WAV || this == MP3;
  }

  public boolean isSound() {
    return this == MIDI || isAudio();
  }
}
