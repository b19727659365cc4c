package lydown.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelReader;
import javafx.scene.paint.Color;
import lydown.preview.EngravedPage;
import lydown.preview.Locator.Found;
import lydown.text.Diagnostic;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.ui.Fx;
import lydown.ui.WindowTest;
import lydown.ui.document.Caret;
import lydown.ui.problems.ProblemsFeature;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;
import lydown.work.book.Selection;
import org.junit.jupiter.api.Test;

/** Each test is a sitting of several steps, since a new window has to start LilyPond. */
class PreviewWindowTest extends WindowTest {
  @Override
  protected List<Feature> features(Services services) {
    PreviewFeature preview = new PreviewFeature(services);
    return List.of(preview, new ProblemsFeature(services, preview.unmet()));
  }

  @Test
  void followsTheUnsavedTextAndEngravesOnlyWhatChanged() throws IOException {
    open(file("piece.ld", "4c'def gabc\n"));
    awaitNotes(pages(), 8);
    awaitNotes(bars(), 8);
    assertThat(Fx.get(() -> hasRed(bars()))).isFalse();

    append("d+");
    awaitNotes(bars(), 9);
    Fx.await("the new note in red", () -> hasRed(bars()));
    assertThat(barsTitle()).isEqualTo("Bars 1–3");
    awaitNotes(pages(), 9);
    assertThat(Fx.get(() -> hasRed(pages()))).isFalse();

    // Only the true layout follows a comment, so after the first there is no draft.
    addCommentAbove(2);
    EngravedPage page = firstPage(pages());
    EngravedPage strip = firstPage(bars());
    addCommentAbove(3);
    assertThat(firstPage(pages()).looksLike(page)).isTrue();
    assertThat(firstPage(bars()).looksLike(strip)).isTrue();

    append(" ¿");
    awaitNotice("errors are mended");
    assertThat(firstPage(pages()).looksLike(page)).isTrue();
    assertThat(notice()).contains("errors are mended");
    choose("Next Problem");
    assertThat(Fx.get(() -> services.documents().caret().getValue().position()))
        .isEqualTo(text().indexOf('¿'));

    replace(text().replace("¿", "e)"));
    Fx.await("LilyPond's warning", () -> !services.workspace().engraverProblems().get().isEmpty());
    Diagnostic warning = Fx.get(() -> services.workspace().engraverProblems().get().get(0));
    assertThat(warning.span().path()).isEqualTo(folder.resolve("piece.ld"));

    Fx.run(() -> ((TextField) stage.getScene().lookup("#bar-range")).setText("2"));
    awaitNotes(bars(), 4);
    assertThat(barsTitle()).isEqualTo("Bar 2");
  }

  @Test
  void aWorkOpensAtTheCaretsPageAndIsNotCalledFaultlessBeforeItIsChecked() throws IOException {
    List<String> counts = new CopyOnWriteArrayList<>();
    List<Boolean> firstPageDrawn = new CopyOnWriteArrayList<>();
    Button count = lookup(".problem-count").queryButton();
    Fx.run(() -> count.textProperty().addListener((observed, before, now) -> counts.add(now)));
    String music = "1c' \\pageBreak\n1d \\pageBreak\n1e \\pageBreak\n1f \\pageBreak\n1g";
    Path piece = file("piece.ld", music);
    open(piece);
    Fx.run(
        () -> {
          services.documents().reveal(piece, Caret.at(music.length()));
          pages().papers().drawn().listen(all -> firstPageDrawn.add(pages().papers().shows(0)));
        });

    Fx.await(
        "the last page", () -> pages().leaves().pages().size() == 5 && pages().papers().shows(4));
    assertThat(firstPageDrawn).isNotEmpty().containsOnly(false);
    Fx.await("the checks", () -> count.getText().equals("No problems"));
    assertThat(counts).containsExactly("Checking…", "No problems");
  }

  @Test
  void coloursANewNoteEvenIfTheBarsLookAsBefore() throws IOException {
    open(file("piece.ld", "4c'def fgab\n"));
    Fx.run(() -> ((TextField) stage.getScene().lookup("#bar-range")).setText("1"));
    awaitNotes(bars(), 4);
    assertThat(Fx.get(() -> hasRed(bars()))).isFalse();

    replace("4c'de ff fgab\n");
    Fx.await("the new note in red", () -> hasRed(bars()));
  }

  @Test
  void linksPagesAndSourceAcrossMovementsMacrosAndBorrowedParts() throws IOException {
    String work = "a \"work\" #1 100%/";
    file(
        work + "work.ld",
        "- page_break: before\n- parts:\n  - violoncello:\n    - source: continuo\n    - render_modes: part\n");
    Path first = file(work + "01/continuo.ld", "4cdef\n");
    Path second = file(work + "02/continuo.ld", "{8._6_}gabc 2d\n");
    open(first);
    awaitNotes(pages(), 4);
    Fx.await("the parts", () -> subjects().getItems().size() > 2);
    Fx.run(
        () -> {
          lookup("#preview-scope").queryComboBox().setValue(PreviewExtent.WORK);
          subjects().setValue(subject(Selection.part("violoncello")));
          assertThat(pages().leaves().pages()).isEmpty();
        });
    awaitNotes(pages(), 9);

    Span b =
        Fx.get(
            () ->
                notes(pages()).stream()
                    .filter(it -> it.text().equals("b"))
                    .findFirst()
                    .orElseThrow());
    Found place = Fx.get(() -> pages().leaves().locator().of(List.of(b)).get(0));
    assertThat(place.page()).isEqualTo(1);
    Fx.run(() -> services.workspace().playing().set(List.of(b)));
    Fx.await("the page to turn", () -> isSteadyInView(place) && isMarked(".playback-cursor"));
    Fx.run(() -> services.workspace().playing().set(List.of()));

    List<Span> played = new CopyOnWriteArrayList<>();
    services.workspace().playFrom().listen(played::add);
    doubleClickOn(Fx.get(() -> pages().localToScreen(pages().centreOf(place))));
    Fx.await("playback", () -> !played.isEmpty());
    assertThat(played).containsExactly(b);
    assertThat(document().path()).isEqualTo(second);
    assertThat(Fx.get(() -> services.documents().caret().getValue())).isEqualTo(Caret.at(9));

    choose("Zoom In");
    double scrolled = Fx.get(() -> pages().down().getValue());
    choose("Pages Follow the Caret");
    append("e");
    awaitNotes(pages(), 10);

    assertThat(Fx.get(() -> pages().down().getValue())).isCloseTo(scrolled, within(1.0));

    choose("Pages Follow the Caret");
    Fx.run(() -> services.documents().reveal(first, Caret.at(2)));
    Fx.await(
        "the first page",
        () -> pages().pageNumber().getValue().intValue() == 1 && isMarked(".caret-mark"));
  }

  @Test
  void runsNothingOfAnUntrustedWorkAndOffersWhatIsMissing() throws IOException {
    file("work/work.ld", "- include: mine.ily\n- require: absent\n");
    file("work/mine.ily", "#(close-port (open-output-file \"ran\"))\n");
    Path part = file("work/01/viola.ld", "4cdef\n");
    open(part);
    awaitNotice("not engraved until");
    assertThat(notice()).contains("trust");
    assertThat(folder.resolve("work/ran")).doesNotExist();

    dialogs.willAnswer("Trust This Folder");
    clickOn("Trust This Folder…");
    awaitNotes(pages(), 4);
    assertThat(folder.resolve("work/ran")).exists();

    List<String> asked = new CopyOnWriteArrayList<>();
    services.workspace().installRequests().listen(asked::add);
    clickOn(".problem-count");
    Fx.await("the button", () -> lookup("Install").tryQuery().isPresent());
    clickOn("Install");
    assertThat(asked).containsExactly("absent");
  }

  private void addCommentAbove(int musicLine) {
    List<TextEdit> comment = List.of(TextEdit.insertion(0, "// a\n"));
    Fx.run(() -> services.documents().edit(folder.resolve("piece.ld"), comment));
    for (PagesView view : List.of(pages(), bars())) {
      Fx.await(
          "the links to move", () -> notes(view).stream().allMatch(it -> it.line() >= musicLine));
    }
  }

  private PagesView pages() {
    return (PagesView) stage.getScene().lookup("#pages");
  }

  private PagesView bars() {
    return (PagesView) stage.getScene().lookup("#edited-bars");
  }

  private String barsTitle() {
    return Fx.get(() -> ((Label) stage.getScene().lookup(".bars-header .title")).getText());
  }

  private ComboBox<Subject> subjects() {
    return lookup("#preview-subject").queryComboBox();
  }

  private Subject subject(Selection selection) {
    return subjects().getItems().stream()
        .filter(subject -> subject.fixed().filter(selection::equals).isPresent())
        .findFirst()
        .orElseThrow();
  }

  private String text() {
    var document = document();
    return Fx.get(() -> document.text().getValue());
  }

  private void append(String more) {
    replace(text() + more);
  }

  private void replace(String text) {
    var document = document();
    Fx.run(
        () -> {
          document.replaceText(text);
          document.caret().set(Caret.at(text.length()));
        });
  }

  private String notice() {
    return Fx.get(() -> ((Label) stage.getScene().lookup("#preview-notice .label")).getText());
  }

  private void awaitNotice(String words) {
    Fx.await(
        words,
        () ->
            ((Label) stage.getScene().lookup("#preview-notice .label")).getText().contains(words));
  }

  private static void awaitNotes(PagesView view, int count) {
    Fx.await(
        count + " notes", () -> notes(view).size() == count && !view.lookupAll(".paper").isEmpty());
  }

  private static List<Span> notes(PagesView view) {
    return view.leaves().pages().stream()
        .flatMap(EngravedPage::spots)
        .map(EngravedPage.Spot::span)
        .filter(span -> span.text().matches("[a-g][',+]*"))
        .distinct()
        .toList();
  }

  private static EngravedPage firstPage(PagesView view) {
    return Fx.get(() -> view.leaves().pages().get(0));
  }

  private boolean isMarked(String kind) {
    return pages().lookup(kind) != null;
  }

  private boolean isSteadyInView(Found place) {
    Point2D centre = pages().centreOf(place);
    return !pages().down().isGliding() && pages().getLayoutBounds().contains(centre);
  }

  private static boolean hasRed(PagesView view) {
    return view.lookupAll("ImageView").stream()
        .map(node -> ((ImageView) node).getImage())
        .filter(image -> image != null)
        .anyMatch(image -> hasRed(image.getPixelReader(), image.getWidth(), image.getHeight()));
  }

  private static boolean hasRed(PixelReader pixels, double width, double height) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Color colour = pixels.getColor(x, y);
        if (colour.getRed() - colour.getGreen() > 0.4) {
          return true;
        }
      }
    }
    return false;
  }
}
