package lydown.lilypond;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lydown.lilypond.LilyPondWriter.Variables;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.mark.Mark;
import lydown.music.page.StaffLayout;
import lydown.music.sign.Sign;
import lydown.music.staves.SharedStaves;
import lydown.text.Span;

/** Names and writes a movement's variables: one for its structure, and for each voice and lane. */
final class MovementVariables {
  private final SharedStaves shared;
  private final Movement movement;
  private final MovementContext context;
  private final String prefix;
  private final Map<String, String> partIds = new HashMap<>();
  private final Map<String, DynamicsLine> dynamics = new HashMap<>();

  /** No name is used twice among the {@code taken} ones, which grow. */
  MovementVariables(Movement whole, Set<Span> highlighted, Set<String> taken) {
    shared = new SharedStaves(whole);
    movement = shared.movement();
    context = MovementContext.of(movement, highlighted);
    prefix = movement.name().isEmpty() ? "" : unique(plain(movement.name()), taken) + "/";
    for (Part part : movement.parts()) {
      dynamics.put(part.name(), new DynamicsLine(part));
      partIds.put(
          part.name(),
          unique(prefix + (part.name().isEmpty() ? "part" : plain(part.name())), taken));
    }
  }

  /** As it is printed. */
  Movement movement() {
    return movement;
  }

  SharedStaves shared() {
    return shared;
  }

  String structure() {
    return prefix + "structure";
  }

  StaffSigns signs(Part part) {
    return new StaffSigns(part, Objects.requireNonNull(partIds.get(part.name())));
  }

  static String voice(String staff, Voice.Role role, int number) {
    return staff
        + switch (role) {
          case PLAYED -> number == 1 ? "/music" : "/voice" + number;
          case CUE -> number == 1 ? "/cues" : "/quotes";
          case SHARED -> "/shared";
        };
  }

  /** The variable of what stands between the part's upper two staves, if anything does. */
  Optional<String> between(Part part) {
    return dynamicsOf(part).voice(context.end()).map(any -> signs(part).id() + "/dynamics");
  }

  List<LaneWriter> lanes(Part part, int index) {
    Staff staff = part.staves().get(index);
    return staff.lanes().stream()
        .map(
            lane ->
                new LaneWriter(
                    lane, staff, signs(part).staffId(index), ScoreWriter.fontSize(part.layout())))
        .toList();
  }

  private DynamicsLine dynamicsOf(Part part) {
    return Objects.requireNonNull(dynamics.get(part.name()));
  }

  /** The voices that have something to put on the staff. */
  static List<Voice> written(Staff staff, StaffSigns signs) {
    return staff.voices().stream()
        .filter(
            voice ->
                voice.events().stream()
                    .anyMatch(
                        event ->
                            !(event instanceof Directive sign)
                                || signs.code(sign.sign()).isPresent()))
        .toList();
  }

  void write(Set<Variables> kinds, Output out) {
    if (kinds.contains(Variables.MUSIC) && !movement.parts().isEmpty()) {
      define(structure(), "", out, () -> new StructureWriter(out, movement, context).write());
    }
    for (Part part : movement.parts()) {
      for (int index = 0; index < part.staves().size(); index++) {
        write(dynamicsOf(part).part(), index, kinds, out);
      }
      if (kinds.contains(Variables.MUSIC)) {
        dynamicsOf(part)
            .voice(context.end())
            .ifPresent(
                voice ->
                    define(
                        between(part).orElseThrow(),
                        "",
                        out,
                        () -> new VoiceWriter(out, context, signs(part), voice).write(true)));
      }
    }
  }

  private void write(Part part, int index, Set<Variables> kinds, Output out) {
    StaffSigns signs = signs(part);
    Staff staff = part.staves().get(index);
    String id = signs.staffId(index);
    for (Voice voice : kinds.contains(Variables.MUSIC) ? written(staff, signs) : List.<Voice>of()) {
      boolean main = voice.role() == Voice.Role.PLAYED && voice.number() == 1;
      Voice named = main && index == 0 ? withInlineName(voice, part.layout()) : voice;
      define(
          voice(id, voice.role(), voice.number()),
          "",
          out,
          () -> new VoiceWriter(out, context, signs, named).write(main));
    }
    for (LaneWriter lane : lanes(part, index)) {
      if (kinds.contains(lane.kind())) {
        define(lane.variable(), lane.mode(), out, () -> lane.writeBody(context, out));
      }
    }
  }

  /** A staff that is hidden while it rests gets its name where it comes in. */
  private static Voice withInlineName(Voice voice, StaffLayout layout) {
    Mark.Alignment alignment =
        switch (layout.name()) {
          case HIDDEN, MARGIN -> null;
          case INLINE_LEFT -> Mark.Alignment.LEFT;
          case INLINE_CENTRE -> Mark.Alignment.CENTRE;
          case INLINE_RIGHT -> Mark.Alignment.RIGHT;
        };
    Class<? extends Event> entry =
        layout.whenEmpty() == StaffLayout.WhenEmpty.HIDE ? Note.class : Event.class;
    Event first =
        voice.events().stream()
            .filter(event -> entry.isInstance(event) && !(event instanceof Directive))
            .findFirst()
            .orElse(null);
    if (alignment == null
        || first == null
        || voice
            .directives()
            .anyMatch(
                sign ->
                    sign.sign() instanceof Sign.PartName && !sign.start().isAfter(first.start()))) {
      return voice;
    }
    List<Event> events = new ArrayList<>(voice.events());
    events.add(
        events.indexOf(first),
        new Directive(first.start(), new Sign.PartName("", alignment), Span.NOWHERE));
    return voice.withEvents(events);
  }

  private static void define(String name, String mode, Output out, Runnable body) {
    out.open(Markup.string(name) + " = " + mode + "{");
    body.run();
    out.close("}");
    out.blankLine();
  }

  private static String plain(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]+", "-");
  }

  private static String unique(String name, Set<String> taken) {
    String free = name;
    for (int number = 2; !taken.add(free); number++) {
      free = name + "-" + number;
    }
    return free;
  }
}
