package lydown.work.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import lydown.music.Directive;
import lydown.music.sign.Sign;
import lydown.syntax.Item;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Numbers the endings of a counted repeat, which is possible only once it is closed. */
final class Repeats {
  private record Placed(VoiceBuilder voice, Directive directive, Item.Ending written) {}

  private final Findings findings;
  private final Signatures signatures;
  private final List<Placed> endings = new ArrayList<>();
  private Item.@Nullable RepeatStart open;

  Repeats(Findings findings, Signatures signatures) {
    this.findings = findings;
    this.signatures = signatures;
  }

  void start(Item.RepeatStart start, VoiceBuilder voice) {
    finish(voice);
    open = start;
    voice.direct(new Sign.RepeatStart(start.passes()), start.span());
  }

  void ending(Item.Ending ending, VoiceBuilder voice) {
    if (open == null) {
      findings.error(ending.span(), "an ending needs a repeat that starts with |:*2");
    } else if (endings.size() == open.passes()) {
      findings.error(ending.span(), "this repeat has more endings than passes");
    } else {
      // Counting the bars needs only to know whether it is the first.
      int place = endings.size() + 1;
      Directive directive = voice.direct(new Sign.Ending(place, place), ending.span());
      signatures.note(directive);
      endings.add(new Placed(voice, directive, ending));
    }
  }

  void end(Span span, VoiceBuilder voice) {
    if (open == null) {
      findings.error(span, "no repeat is open here; one starts with |:*2");
      return;
    }
    number(open.passes());
    voice.direct(new Sign.RepeatEnd(!endings.isEmpty()), span);
    endings.clear();
    open = null;
  }

  /** Whether a plain repeat sign here would be the counted repeat's end. */
  boolean awaitsPlainEnd() {
    return open != null && endings.isEmpty();
  }

  void finish(VoiceBuilder voice) {
    if (open != null) {
      findings.warning(open.span(), "this repeat is never closed with *|");
      end(open.span(), voice);
    }
  }

  /**
   * Of the endings that name no passes, each takes one that is left, and the first all the rest.
   */
  private void number(int passes) {
    List<Integer> free = new ArrayList<>(IntStream.rangeClosed(1, passes).boxed().toList());
    Deque<Placed> unnamed = new ArrayDeque<>();
    for (Placed ending : endings) {
      List<Integer> named = ending.written().passes();
      if (named.isEmpty()) {
        unnamed.add(ending);
      } else if (free.containsAll(named)) {
        free.removeAll(named);
        give(ending, named);
      } else {
        findings.error(
            ending.written().span(), "each of the passes 1 to " + passes + " has one ending");
      }
    }
    while (!unnamed.isEmpty() && unnamed.size() <= free.size()) {
      List<Integer> taken = free.subList(0, free.size() - unnamed.size() + 1);
      give(unnamed.remove(), taken);
      taken.clear();
    }
    if (!unnamed.isEmpty()) {
      findings.error(unnamed.getLast().written().span(), "no pass is left for this ending");
    } else if (!endings.isEmpty()
        && !endings.get(0).written().passes().isEmpty()
        && !endings.get(0).written().passes().contains(1)) {
      findings.error(endings.get(0).written().span(), "the ending of the first pass comes first");
    }
  }

  private static void give(Placed ending, List<Integer> passes) {
    ending.voice().replace(ending.directive(), new Sign.Ending(List.copyOf(passes)));
  }
}
