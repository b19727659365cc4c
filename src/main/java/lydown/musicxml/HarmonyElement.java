package lydown.musicxml;

import lydown.music.lane.Harmony;
import lydown.music.pitch.Pitch;
import lydown.music.time.Fraction;

/** A chord symbol: what it means, with the user's own spelling as its text. */
record HarmonyElement(Harmony harmony, int staff) implements Inserts.Insert {
  private static final int SEVENTH = 7;

  @Override
  public void writeTo(MeasurePosition cursor, Fraction time) {
    Element element = cursor.element.add("harmony").set("placement", "above");
    Pitch root = harmony.root();
    Pitch bass = harmony.bass();
    if (root == null) {
      // The schema wants a root even where there is no chord.
      element.add("root").add("root-step", "C").set("text", "");
      element.add("kind", "none").set("text", harmony.toString());
    } else {
      addNote(element, "root", root);
      element.add("kind", Element.wordFor(harmony.quality(), '-')).set("text", harmony.suffix());
    }
    if (bass != null) {
      addNote(element, "bass", bass);
    }
    harmony.degrees().forEach(degree -> addDegree(element, degree));
    cursor.addOffset(element, time);
    element.add("staff", staff);
  }

  private static void addNote(Element element, String role, Pitch note) {
    Element named = element.add(role).with(role + "-step", Character.toUpperCase(note.letter()));
    if (note.alteration() != 0) {
      named.add(role + "-alter", note.alteration());
    }
  }

  /** An altered degree counts from the chord's own, and an added one from a dominant chord's. */
  private void addDegree(Element element, Harmony.Degree degree) {
    Integer own = harmony.quality().alterations().get(degree.number());
    int usual = own != null ? own : degree.number() == SEVENTH ? -1 : 0;
    String type = own != null ? "alter" : "add";
    element
        .add("degree")
        .set("print-object", "no")
        .with("degree-value", degree.number())
        .with("degree-alter", degree.omitted() ? 0 : degree.alteration() - usual)
        .with("degree-type", degree.omitted() ? "subtract" : type);
  }
}
