package lydown.engraving;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import lydown.engraving.LilyPondProcess.Reply;

/** What a resident run and a plain one have in common: a job's options, and its result. */
final class Protocol {
  private Protocol() {}

  /** As a Scheme association list. */
  static String options(EngravingJob job) {
    return String.format(
        Locale.ROOT,
        "((point-and-click . %s) (crop . %s) (print-pages . %s) (resolution . %d))",
        truth(job.links()),
        truth(job.cropped()),
        truth(!job.cropped()),
        job.resolution());
  }

  private static String truth(boolean value) {
    return value ? "#t" : "#f";
  }

  static Engraving result(EngravingJob job, Reply reply, boolean succeeded, Scratch scratch)
      throws IOException {
    if (reply.ending() == LilyPondProcess.Ending.ABANDONED) {
      throw new CancellationException();
    } else if (reply.ending() == LilyPondProcess.Ending.HUNG) {
      return Engraving.failure(
          job, "LilyPond did not finish and was stopped; is there an endless loop in Scheme code?");
    }
    List<Message> messages = new ArrayList<>(Log.messages(reply.log(), job));
    if (!succeeded && messages.stream().noneMatch(Message::isError)) {
      String last = reply.log().stream().filter(line -> !line.isBlank()).reduce("", (a, b) -> b);
      messages.add(
          Message.error("LilyPond stopped unexpectedly" + (last.isEmpty() ? "" : ": " + last)));
    }
    boolean failed = messages.stream().anyMatch(Message::isError);
    return new Engraving(
        failed ? List.of() : scratch.collect(job), List.copyOf(messages), job.source());
  }
}
