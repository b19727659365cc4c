package lydown.musicxml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lydown.music.DrumKit;
import lydown.music.Movement;
import lydown.music.Part;

/** The {@code part-list}: each part's names and sound, and the brackets that join them. */
final class PartList {
  private static final int DRUM_CHANNEL = 10;
  private static final int MELODIC_CHANNELS = 15;

  private PartList() {}

  static String idOf(int place) {
    return "P" + (place + 1);
  }

  static String idOf(int place, DrumKit.Drum drum) {
    return idOf(place) + "-I" + drum.key();
  }

  static void addTo(Element score, List<Part> parts, List<Movement> movements) {
    Element list = score.add("part-list");
    for (int place = 0; place < parts.size(); place++) {
      boolean joinedAbove = areBracketed(parts, place - 1);
      boolean joinedBelow = areBracketed(parts, place);
      if (joinedBelow && !joinedAbove) {
        list.add("part-group").set("type", "start").with("group-symbol", "bracket");
      }
      describe(list.add("score-part").set("id", idOf(place)), parts.get(place), place, movements);
      if (joinedAbove && !joinedBelow) {
        list.add("part-group").set("type", "stop");
      }
    }
  }

  private static boolean areBracketed(List<Part> parts, int upper) {
    if (upper < 0 || upper + 1 == parts.size()) {
      return false;
    }
    String bracket = parts.get(upper).layout().bracket();
    return !bracket.isEmpty() && bracket.equals(parts.get(upper + 1).layout().bracket());
  }

  private static void describe(Element entry, Part part, int place, List<Movement> movements) {
    entry.add("part-name", part.title());
    if (!part.layout().shortName().isEmpty()) {
      entry.add("part-abbreviation", part.layout().shortName());
    }
    List<Element> midi = new ArrayList<>();
    if (part.instrument().kit() == null) {
      int channel = place % MELODIC_CHANNELS + 1;
      midi.add(
          instrument(entry, idOf(place) + "-I", part.instrument().sound())
              .with("midi-channel", channel < DRUM_CHANNEL ? channel : channel + 1)
              .with("midi-program", part.instrument().program() + 1));
    }
    for (DrumKit.Drum drum : drumsOf(part, movements)) {
      midi.add(
          instrument(entry, idOf(place, drum), drum.name())
              .with("midi-channel", DRUM_CHANNEL)
              .with("midi-unpitched", drum.key() + 1));
    }
    midi.forEach(entry::append);
  }

  /**
   * Adds a {@code score-instrument}, and returns its {@code midi-instrument}, which comes later.
   */
  private static Element instrument(Element entry, String id, String name) {
    entry.add("score-instrument").set("id", id).add("instrument-name", name);
    return new Element("midi-instrument").set("id", id);
  }

  private static Collection<DrumKit.Drum> drumsOf(Part part, List<Movement> movements) {
    Map<Integer, DrumKit.Drum> byKey = new TreeMap<>();
    movements.stream()
        .flatMap(movement -> movement.part(part.name()).stream())
        .flatMap(it -> Stream.ofNullable(it.instrument().kit()))
        .flatMap(kit -> kit.drums().stream())
        .forEach(drum -> byKey.putIfAbsent(drum.key(), drum));
    return byKey.values();
  }
}
