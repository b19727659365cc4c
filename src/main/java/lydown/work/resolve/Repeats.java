package lydown.work.resolve;

import java.util.ArrayList;
import java.util.List;
import lydown.music.Directive;
import lydown.music.sign.Sign;
import lydown.syntax.Item;
import lydown.text.Span;
import org.jspecify.annotations.Nullable;

/** Numbers the endings of a counted repeat, which is possible only once it is closed. */
final class Repeats {
  private record Placed(VoiceBuilder voice, Directive directive) {}

  private final Findings findings;
  private final List<Placed> endings = new ArrayList<>();
  private Item.@Nullable RepeatStart open;

  Repeats(Findings findings) {
    this.findings = findings;
  }

  void start(Item.RepeatStart start, VoiceBuilder voice) {
    finish(voice);
    open = start;
    voice.direct(new Sign.RepeatStart(start.passes()), start.span());
  }

  void ending(Span span, VoiceBuilder voice) {
    if (open == null) {
      findings.error(span, "an ending needs a repeat that starts with |:*2");
    } else if (endings.size() == open.passes()) {
      findings.error(span, "this repeat has more endings than passes");
    } else {
      endings.add(new Placed(voice, voice.direct(new Sign.Ending(0, 0), span)));
    }
  }

  void end(Span span, VoiceBuilder voice) {
    if (open == null) {
      findings.error(span, "no repeat is open here; one starts with |:*2");
      return;
    }
    int sharingFirst = open.passes() - endings.size() + 1;
    for (int index = endings.size() - 1; index >= 0; index--) {
      Placed ending = endings.get(index);
      int last = sharingFirst + index;
      ending.voice().replace(ending.directive(), new Sign.Ending(index == 0 ? 1 : last, last));
    }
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
}
