package lydown.cli.compile;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lydown.cli.console.Failure;
import lydown.export.BarExtract;
import lydown.export.ExportException;
import lydown.export.ExportFormat;
import lydown.export.Extent;
import lydown.export.Extra;
import lydown.export.Material;
import lydown.export.WorkNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to make, and what they come to. */
final class CompileOptions {
  @Option(
      names = {"-s", "--score_only"},
      description = "The score, and no parts.")
  boolean scoreOnly;

  @Option(
      names = {"-n", "--parts_only", "--no-score"},
      description = "The parts, and no score.")
  boolean partsOnly;

  @Option(
      names = {"-p", "--parts"},
      split = ",",
      paramLabel = "PART",
      description = "These parts, and no score.")
  List<String> parts = new ArrayList<>();

  @Option(names = "--vocal", description = "A vocal score: the voices and the continuo.")
  boolean vocal;

  @Option(
      names = {"-m", "--movements"},
      split = ",",
      paramLabel = "MOVEMENT",
      description = "These movements, by name or number.")
  List<String> movements = new ArrayList<>();

  @Option(
      names = {"-S", "--separate"},
      description = "A file for each movement.")
  boolean separate;

  @Option(names = "--bars", paramLabel = "BARS", description = "Bars of one movement: 53-54, 53-.")
  @Nullable String bars;

  @Option(
      names = {"-e", "--edition"},
      paramLabel = "EDITION",
      description = "One of the work's editions.")
  String edition = "";

  @Option(
      names = {"-f", "--format"},
      split = ",",
      paramLabel = "FORMAT",
      description = "Any of the formats below, by name.")
  List<String> formatNames = new ArrayList<>();

  @Option(names = "--pdf", description = "PDF (the default).")
  boolean pdf;

  @Option(names = "--png", description = "A PNG picture of each page.")
  boolean png;

  @Option(names = "--svg", description = "An SVG picture of each page.")
  boolean svg;

  @Option(names = "--ly", description = "LilyPond source.")
  boolean ly;

  @Option(names = "--midi", description = "MIDI, with a track for each part.")
  boolean midi;

  @Option(names = "--mp3", description = "An MP3 recording.")
  boolean mp3;

  @Option(names = "--wav", description = "A WAV recording.")
  boolean wav;

  @Option(names = "--musicxml", description = "MusicXML 4.")
  boolean musicXml;

  @Option(names = "--combine", description = "PDF: all parts in one file, for two-sided printing.")
  boolean combine;

  @Option(
      names = "--copies",
      split = ",",
      paramLabel = "PART=N",
      description = "PDF: --combine, with so many of each part: violino1=6,viola=4.")
  List<String> copies = new ArrayList<>();

  @Option(names = "--booklet", description = "PDF: two pages to a side, in the order for folding.")
  boolean booklet;

  @Option(names = "--crop", description = "PNG, SVG: one picture, cropped to the music.")
  boolean crop;

  @Option(names = "--variables", description = "LilyPond: only the variables.")
  boolean variables;

  @Option(
      names = "--split_variables",
      description = "LilyPond: a file each for music, lyrics and figures.")
  boolean splitVariables;

  @Option(names = "--practice", description = "MP3, WAV: also a practice track for each voice.")
  boolean practice;

  /** The formats asked for; else the one that the other flags imply. */
  List<ExportFormat> formats(Optional<ExportFormat> ofOutput) throws Failure {
    Set<ExportFormat> formats = EnumSet.noneOf(ExportFormat.class);
    for (String name : formatNames) {
      formats.add(ExportFormat.named(name).orElseThrow(() -> unknownFormat(name)));
    }
    addIf(pdf, ExportFormat.PDF, formats);
    addIf(png, ExportFormat.PNG, formats);
    addIf(svg, ExportFormat.SVG, formats);
    addIf(ly, ExportFormat.LY, formats);
    addIf(midi, ExportFormat.MIDI, formats);
    addIf(mp3, ExportFormat.MP3, formats);
    addIf(wav, ExportFormat.WAV, formats);
    addIf(musicXml, ExportFormat.MUSICXML, formats);
    if (formats.isEmpty()) {
      formats.add(ofOutput.orElseGet(this::impliedFormat));
    }
    for (Extra extra : extras()) {
      if (formats.stream().noneMatch(extra::suits)) {
        throw Failure.wrongCall(flagOf(extra) + " is for " + flagsSuiting(extra));
      }
    }
    return List.copyOf(formats);
  }

  Set<Extra> extras() {
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    addIf(combine || !copies.isEmpty(), Extra.PARTS_IN_ONE_FILE, extras);
    addIf(booklet, Extra.BOOKLETS, extras);
    addIf(crop, Extra.CROPPED, extras);
    addIf(variables, Extra.VARIABLES, extras);
    addIf(splitVariables, Extra.VARIABLES_APART, extras);
    addIf(practice, Extra.PRACTICE_TRACKS, extras);
    return extras;
  }

  Material material(WorkNames names, Material byDefault) throws Failure, ExportException {
    if (scoreOnly && partsOnly) {
      throw Failure.wrongCall("--score_only and --parts_only exclude each other");
    } else if (!scoreOnly && !partsOnly && !vocal && parts.isEmpty()) {
      return variables || splitVariables ? Material.SCORE : byDefault;
    }
    return new Material(
        scoreOnly && !vocal, vocal, partsOnly && parts.isEmpty(), names.parts(parts));
  }

  Extent extent(WorkNames names, List<String> movementsByDefault) throws ExportException {
    return new Extent(
        movements.isEmpty() ? movementsByDefault : names.movements(movements),
        separate,
        names.edition(edition),
        bars == null ? Optional.empty() : Optional.of(BarExtract.parse(bars)));
  }

  private ExportFormat impliedFormat() {
    if (variables || splitVariables) {
      return ExportFormat.LY;
    }
    return practice ? ExportFormat.MP3 : crop ? ExportFormat.PNG : ExportFormat.PDF;
  }

  private String flagOf(Extra extra) {
    return switch (extra) {
      case PARTS_IN_ONE_FILE -> combine ? "--combine" : "--copies";
      case BOOKLETS -> "--booklet";
      case CROPPED -> "--crop";
      case VARIABLES -> "--variables";
      case VARIABLES_APART -> "--split_variables";
      case PRACTICE_TRACKS -> "--practice";
    };
  }

  private static String flagsSuiting(Extra extra) {
    return Stream.of(ExportFormat.values())
        .filter(extra::suits)
        .map(format -> "--" + format.extension())
        .collect(joining(" and "));
  }

  private static Failure unknownFormat(String name) {
    String known =
        Stream.of(ExportFormat.values()).map(ExportFormat::extension).collect(joining(", "));
    return Failure.wrongCall("there is no format '" + name + "'; the formats are: " + known);
  }

  private static <T> void addIf(boolean wanted, T value, Set<T> values) {
    if (wanted) {
      values.add(value);
    }
  }
}
