package lydown.musicxml;

import java.util.ArrayList;
import java.util.List;
import lydown.music.mark.Mark;
import lydown.music.time.Fraction;
import org.jspecify.annotations.Nullable;

/** Something above or below a staff, and what it does to the sound. */
final class Direction implements Inserts.Insert {
  private final boolean above;
  private final int staff;
  private final List<Element> contents = new ArrayList<>();
  private @Nullable Element sound;
  private String footnote = "";

  /** Staves count from 1. */
  Direction(boolean above, int staff) {
    this.above = above;
    this.staff = staff;
  }

  /** Above the score. */
  static Direction onTop() {
    return new Direction(true, 1);
  }

  /** On the chosen side, or else on the usual one for its kind. */
  static Direction at(Mark.Placement placement, boolean usuallyAbove, int staff) {
    return new Direction(
        switch (placement) {
          case AUTO -> usuallyAbove;
          case ABOVE -> true;
          case BELOW -> false;
          case BETWEEN -> staff > 1;
        },
        staff);
  }

  boolean isAbove() {
    return above;
  }

  /** Adds a further {@code direction-type}, and returns it. */
  Element content() {
    Element content = new Element("direction-type");
    contents.add(content);
    return content;
  }

  /** Adds words in italics, unless there are none. */
  Direction italic(String words) {
    if (!words.isEmpty()) {
      content().add("words", words).set("font-style", "italic");
    }
    return this;
  }

  Direction withFootnote(String text) {
    footnote = text;
    return this;
  }

  Direction sounding(String attribute, String value) {
    sound = (sound == null ? new Element("sound") : sound).set(attribute, value);
    return this;
  }

  @Override
  public void writeTo(MeasurePosition cursor, Fraction time) {
    Element parent = cursor.element;
    if (contents.stream().anyMatch(Element::isFilled)) {
      parent = parent.add("direction").set("placement", above ? "above" : "below");
      contents.forEach(parent::addIfFilled);
      cursor.addOffset(parent, time);
      if (!footnote.isEmpty()) {
        parent.add("footnote", footnote);
      }
      parent.add("staff", staff);
    } else if (sound != null) {
      cursor.addOffset(sound, time);
    }
    if (sound != null) {
      parent.append(sound);
    }
  }
}
