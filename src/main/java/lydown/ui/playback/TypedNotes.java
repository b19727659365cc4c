package lydown.ui.playback;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import javafx.beans.value.ChangeListener;
import lydown.editing.FileTimeline;
import lydown.editing.Moment;
import lydown.music.Note;
import lydown.playback.live.Player;
import lydown.text.SourceFile;
import lydown.ui.document.Document;
import lydown.ui.state.Background;
import lydown.ui.state.Services;
import lydown.ui.state.Status;
import lydown.ui.state.Workspace;
import lydown.work.Work;
import org.jspecify.annotations.Nullable;

/** Sounds a note when its letter, accidental or octave mark is typed. */
final class TypedNotes {
  private static final String PITCH_CHARACTERS = "abcdefg+#-ßh',@>";

  private final Workspace workspace;
  private final Status status;
  private final Background.Lane finding;
  private final SoundOutput output;
  private final Player player;
  private @Nullable Keystroke waiting;

  private record Keystroke(Path file, String text, int offset) {}

  TypedNotes(Services services, SoundOutput output, Player player) {
    this.output = output;
    this.player = player;
    workspace = services.workspace();
    status = services.status();
    finding = services.background().lane();
  }

  void listen() {
    workspace
        .auditions()
        .listen(
            it ->
                output.whenConnected(() -> player.audition(it.keys(), it.program()), status::warn));
    ChangeListener<String> typing = (observed, before, text) -> typed(before, text);
    workspace
        .documents()
        .active()
        .addListener(
            (observed, before, active) -> {
              before.ifPresent(document -> document.text().removeListener(typing));
              active.ifPresent(document -> document.text().addListener(typing));
            });
    workspace.typed().addListener((observed, before, work) -> work.ifPresent(this::sound));
  }

  private void typed(String before, String text) {
    Optional<Document> document = workspace.documents().active().get();
    if (output.soundAsTyped.get() && document.isPresent() && text.length() == before.length() + 1) {
      int offset = Arrays.mismatch(before.toCharArray(), text.toCharArray());
      if (PITCH_CHARACTERS.indexOf(text.charAt(offset)) >= 0) {
        waiting = new Keystroke(document.get().path(), text, offset);
      }
    }
  }

  private void sound(Work work) {
    Keystroke key = waiting;
    if (key == null || work.files().stream().noneMatch(file -> holds(file, key))) {
      return;
    }
    waiting = null;
    String edition = workspace.edition().get();
    finding.run(
        () -> FileTimeline.of(work, key.file, edition).under(key.offset),
        found -> found.filter(moment -> isInPitch(moment, key)).ifPresent(this::sound));
  }

  private void sound(Moment moment) {
    if (moment.event() instanceof Note note) {
      output.whenConnected(() -> player.audition(note, moment.part()), status::warn);
    }
  }

  /** Whether the work has been read since the keystroke; more may have been typed after it. */
  private static boolean holds(SourceFile file, Keystroke key) {
    return file.path().equals(key.file)
        && file.text().length() >= key.text.length()
        && file.text().regionMatches(0, key.text, 0, key.offset + 1);
  }

  /** The same letters also spell a note's marks and figures. */
  private static boolean isInPitch(Moment moment, Keystroke key) {
    String before = key.text.substring(moment.span().start(), key.offset);
    return before.indexOf('\\') < 0 && before.lastIndexOf('<') <= 0;
  }
}
