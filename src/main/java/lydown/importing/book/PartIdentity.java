package lydown.importing.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lydown.importing.source.ListedPart;
import lydown.importing.source.SourceBar;
import lydown.importing.source.SourceNote;
import lydown.importing.source.SourcePart;
import lydown.importing.source.Wording;
import lydown.music.DrumKit;
import lydown.music.Instrument;
import lydown.music.sign.Clef;
import lydown.project.Names;
import lydown.project.ProjectException;
import lydown.work.settings.DrumKits;
import lydown.work.settings.Instruments;
import lydown.work.settings.Titles;

/** A part's file name, which tells lydown its instrument, and the title that the file gives it. */
record PartIdentity(String name, String title, Instrument instrument) {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)(musicxml part|part|staff|instrument|\\[staff|p)?[\\W\\d]*");
  private static final Pattern NUMBER =
      Pattern.compile("(?i).*\\P{L}(\\d{1,2}|i{1,3}|iv)\\.?|(\\d)(st|nd|rd|th|\\.)? .*");
  private static final Pattern PLUGIN =
      Pattern.compile("(?i)(aria|kontakt) player.*|smartmusic.*|garritan.*");

  /** One for each part, no two with the same name. */
  static List<PartIdentity> of(List<SourcePart> parts) {
    List<PartIdentity> wanted = parts.stream().map(PartIdentity::of).toList();
    Map<String, Long> uses =
        wanted.stream().collect(Collectors.groupingBy(PartIdentity::name, Collectors.counting()));
    Set<String> taken = new HashSet<>(uses.keySet());
    List<PartIdentity> all = new ArrayList<>();
    for (PartIdentity part : wanted) {
      all.add(uses.getOrDefault(part.name, 0L) > 1 ? part.numbered(taken) : part);
    }
    return all;
  }

  /** With the first number that gives a name which is not taken yet. */
  PartIdentity numbered(Set<String> taken) {
    String stem = Character.isDigit(name.charAt(name.length() - 1)) ? name + "-" : name;
    int number = 1;
    while (!taken.add(stem + number)) {
      number++;
    }
    return new PartIdentity(stem + number, title, instrument);
  }

  private static PartIdentity of(SourcePart part) {
    ListedPart listed = part.listed();
    boolean sung = part.staves() == 1 && part.isSung();
    boolean struck =
        part.bars().stream().anyMatch(bar -> bar.unpitched)
            && part.bars().stream().noneMatch(bar -> bar.pitched);
    String given =
        PLACEHOLDER.matcher(listed.name()).matches() && !listed.name().matches(".*[^\\p{ASCII}].*")
            ? ""
            : listed.name();
    if (sung && !listed.nameShown() && !Instruments.of(Names.of(given)).isVoice()) {
      // The name that nobody sees is that of a sound which stands in for the singer.
      return new PartIdentity("voice", Titles.ofPart("voice"), Instruments.of("voice"));
    }
    List<String> hints = new ArrayList<>(given.lines().toList());
    hints.add(PLUGIN.matcher(listed.instrument()).matches() ? "" : listed.instrument());
    List<String> sound = new ArrayList<>(List.of(listed.sound().split("\\.", -1)));
    Collections.reverse(sound);
    hints.addAll(sound);
    if (!sung && !struck && listed.program() > 0) {
      hints.add(Instruments.sounds().get(listed.program()));
    }
    // "Bass" and "Alto" name instruments too, and only the file's sound can tell.
    boolean played =
        !sung
            && (part.staves() > 1
                || !(listed.sound().isEmpty() || listed.sound().startsWith("voice")));
    String known =
        hints.stream()
            .filter(hint -> fits(Instruments.of(Names.of(hint)), sung, played))
            .findFirst()
            .orElse(
                struck && !sung ? "drums" : sung ? "voice" : part.staves() > 1 ? "piano" : given);
    Matcher number = NUMBER.matcher(Wording.oneLine(given));
    boolean keepsNumber = number.matches() && !given.contains(known);
    String name =
        fileName(
            keepsNumber
                ? known + " " + Objects.requireNonNullElse(number.group(1), number.group(2))
                : known);
    Instrument instrument = Instruments.of(name);
    if (instrument.name().isEmpty() && listed.program() >= 0) {
      instrument =
          instrument.withSound(Instruments.sounds().get(listed.program()), listed.program());
    }
    return new PartIdentity(
        name, given.isEmpty() ? Titles.ofPart(name) : given, withDrums(instrument, part));
  }

  /** On one line, lydown puts a drum's notes where the file may not have them. */
  private static Instrument withDrums(Instrument instrument, SourcePart part) {
    boolean pitched = part.bars().stream().anyMatch(bar -> bar.pitched);
    DrumKit named = instrument.kit();
    boolean drums =
        !pitched && (named != null || part.bars().stream().anyMatch(bar -> bar.unpitched));
    boolean onTheLine =
        drums
            && part.bars().stream()
                .flatMap(bar -> bar.notes.stream())
                .map(SourceNote::head)
                .filter(Objects::nonNull)
                .allMatch(head -> head.pitch().equals(Clef.DRUMS.middleLine()));
    int lines = onTheLine && part.bars().get(0).staffLines == 1 ? 1 : 5;
    for (SourceBar bar : part.bars()) {
      if (bar.staffLines != 0 && bar.staffLines != lines) {
        bar.site.lose("staves of other than five lines get five");
      }
      if (bar.unpitched && pitched) {
        bar.site.lose("unpitched notes in a pitched part sound as the notes at their places");
      }
    }
    if (!drums) {
      return named == null ? instrument : instrument.withKit(null);
    }
    return instrument.withKit((named != null ? named : DrumKits.named("kit")).withLines(lines));
  }

  private static boolean fits(Instrument instrument, boolean sung, boolean played) {
    boolean keyboard = instrument.group().equals("keyboards");
    return !instrument.name().isEmpty() && !(sung && keyboard) && !(played && instrument.isVoice());
  }

  private static String fileName(String words) {
    try {
      return Names.ofPart(words);
    } catch (ProjectException unusable) {
      return "instrument";
    }
  }
}
