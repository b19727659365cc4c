package lydown.printer;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lydown.music.BarRest;
import lydown.music.Book;
import lydown.music.Directive;
import lydown.music.Event;
import lydown.music.Movement;
import lydown.music.Note;
import lydown.music.Part;
import lydown.music.Rest;
import lydown.music.Staff;
import lydown.music.Voice;
import lydown.music.lane.Lyrics;
import lydown.music.mark.LineEnd;
import lydown.music.mark.LineStart;
import lydown.music.mark.Mark;
import lydown.music.page.StaffLayout;
import lydown.music.sign.Sign;

/**
 * A score as sorted lines, without what only its spelling decides: places in the source, how rests
 * are divided, the order of a note's marks, and which voice holds a shared sign.
 */
public final class ScoreFacts {
  private final Set<String> facts = new TreeSet<>();

  private ScoreFacts() {}

  public static Set<String> of(Book book) {
    ScoreFacts all = new ScoreFacts();
    all.add(
        "book",
        book.credits(),
        rounded(book.layout()),
        book.matter().intro(),
        book.matter().outro());
    for (int at = 0; at < book.movements().size(); at++) {
      all.movement("movement " + at, book.movements().get(at));
    }
    return all.facts;
  }

  /** What only one of them has, with a minus for the first and a plus for the second. */
  public static List<String> differences(Book one, Book other) {
    Set<String> before = of(one);
    Set<String> after = of(other);
    return Stream.concat(
            before.stream().filter(fact -> !after.contains(fact)).map(fact -> fact + " -"),
            after.stream().filter(fact -> !before.contains(fact)).map(fact -> fact + " +"))
        .sorted()
        .toList();
  }

  private void movement(String place, Movement movement) {
    add(
        place,
        movement.title(),
        rounded(movement.layout()),
        movement.matter().intro(),
        movement.matter().outro());
    movement.bars().all().forEach(bar -> add(place, bar));
    for (Directive directive : movement.directives()) {
      if (directive.sign() instanceof Sign.OfScore) {
        add(place, directive.start(), directive.sign());
      }
    }
    List<Part> parts = movement.parts();
    for (int at = 0; at < parts.size(); at++) {
      Part part = parts.get(at);
      StaffLayout look = part.layout();
      boolean joined =
          at > 0
              && !look.bracket().isEmpty()
              && look.bracket().equals(parts.get(at - 1).layout().bracket());
      String name = place + " part " + at;
      add(
          name,
          part.title(),
          part.instrument(),
          part.reduces(),
          look.sharedStaff(),
          part.end(),
          joined,
          look.name(),
          look.smallCaps(),
          look.whenEmpty(),
          look.notationSize(),
          look.staffSize(),
          look.noteHeads());
      for (int staff = 0; staff < part.staves().size(); staff++) {
        staff(name + " staff " + staff, part.staves().get(staff));
      }
    }
  }

  private void staff(String place, Staff staff) {
    for (Directive directive : staff.directives()) {
      if (!(directive.sign() instanceof Sign.OfScore || directive.sign() instanceof Sign.OfVoice)) {
        add(place, directive.start(), directive.sign());
      }
    }
    staff.voices().forEach(voice -> voice(place + " " + voice.role() + voice.number(), voice));
    for (Lyrics stanza : staff.lyrics()) {
      for (Lyrics.Syllable each : stanza.syllables()) {
        add(place, stanza.voice(), stanza.stanza(), each.start(), each.look(), each.holds());
      }
    }
    staff.figures().stream()
        .filter(group -> !group.figures().isEmpty())
        .forEach(group -> add(place, group.start(), group.figures()));
    staff.chordSymbols().forEach(symbol -> add(place, symbol.start(), symbol.harmony()));
  }

  private void voice(String place, Voice voice) {
    Map<String, Sign> inForce = new TreeMap<>();
    int graces = 0;
    for (Event event : voice.events()) {
      List<String> marks =
          event.marks().stream()
              .filter(mark -> !isPedalChange(mark, event))
              .map(String::valueOf)
              .sorted()
              .toList();
      if (event instanceof Directive directive) {
        follow(directive.sign(), inForce);
      } else if (event instanceof Note note) {
        graces = note.isGrace() ? graces + 1 : 0;
        add(place, note.start(), graces, note.rhythm(), note.heads(), marks, inForce.values());
      } else if (event instanceof Rest rest && (rest.visible() || !marks.isEmpty())) {
        add(
            place,
            rest.start(),
            rest.rhythm(),
            rest.visible(),
            String.valueOf(rest.height()),
            marks);
      } else if (event instanceof BarRest bars && (bars.visible() || !marks.isEmpty())) {
        for (int bar = 0; bar < bars.count(); bar++) {
          add(
              place,
              bars.start().plus(bars.barLength().times(bar)),
              bars.barLength(),
              bars.visible(),
              bar == 0 ? marks : List.of());
        }
      }
    }
  }

  /** A pedal that goes down has been released, whether that is written or not. */
  private static boolean isPedalChange(Mark mark, Event event) {
    return mark.undelayed() instanceof LineEnd end
        && end.kind().isPedal()
        && event.marks().contains(LineStart.of(end.kind()).after(mark.delay()));
  }

  private static void follow(Sign sign, Map<String, Sign> inForce) {
    if (sign instanceof Sign.Stems) {
      inForce.remove(Sign.StemDirection.class.getName());
    }
    if (sign.equals(new Sign.Stems(0)) || sign.equals(new Sign.Beaming(false))) {
      inForce.remove(sign.getClass().getName());
    } else if (sign instanceof Sign.OfVoice) {
      inForce.put(sign.getClass().getName(), sign);
    }
  }

  private static String rounded(Record layout) {
    return Pattern.compile("\\d+\\.\\d+")
        .matcher(layout.toString())
        .replaceAll(length -> Long.toString(Math.round(100 * Double.parseDouble(length.group()))));
  }

  private void add(Object... words) {
    facts.add(Stream.of(words).map(String::valueOf).collect(Collectors.joining(" | ")));
  }
}
