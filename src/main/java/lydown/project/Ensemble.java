package lydown.project;

import java.util.List;

/** The usual sets of parts for a new work. */
public enum Ensemble {
  CHOIR("Choir", "soprano", "alto", "tenore", "basso"),
  CHOIR_AND_CONTINUO("Choir and continuo", "soprano", "alto", "tenore", "basso", "continuo"),
  STRING_QUARTET("String quartet", "violino1", "violino2", "viola", "violoncello"),
  TRIO_SONATA("Trio sonata", "violino1", "violino2", "continuo"),
  CANTATA(
      "Cantata",
      "oboe",
      "violino1",
      "violino2",
      "viola",
      "soprano",
      "alto",
      "tenore",
      "basso",
      "continuo"),
  KEYBOARD("Keyboard", "cembalo");

  private final String title;
  private final String parts;

  Ensemble(String title, String... parts) {
    this.title = title;
    this.parts = String.join(" ", parts);
  }

  public String title() {
    return title;
  }

  public List<String> parts() {
    return List.of(parts.split(" "));
  }
}
