package lydown.editing.layout;

import static lydown.editing.layout.LayoutField.BAR_NUMBERS;
import static lydown.editing.layout.LayoutField.INDENT;
import static lydown.editing.layout.LayoutField.LINE_ALIGNMENT;
import static lydown.editing.layout.LayoutField.ORIENTATION;
import static lydown.editing.layout.LayoutField.STAFF_SIZE;
import static lydown.editing.layout.LayoutField.TITLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lydown.editing.Sources;
import lydown.text.TextEdit;
import lydown.work.settings.Scope;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final Scope SCORE = Scope.WORK.inOutput(Scope.Output.SCORE);
  private static final Scope PARTS = Scope.WORK.inOutput(Scope.Output.PART);
  private static final Scope VIOLA = PARTS.inPart("viola");
  private static final String MUSIC =
      "- movement: a\n- part: viola\n1c'\n- movement: b\n- part: viola\n1d'\n";

  private static Layout layout(String text, Scope scope) {
    return new Layout(Sources.work(text), scope);
  }

  private static String set(String text, Scope scope, LayoutField field, String value) {
    return TextEdit.apply(text, layout(text, scope).set(field, value).edits());
  }

  private static String reset(String text, Scope scope, LayoutField field) {
    return TextEdit.apply(text, layout(text, scope).reset(field).get(0).edits());
  }

  @Test
  void aValueIsChangedWhereItStandsUnderWhicheverName() {
    assertThat(
            set("-layout:\n\t- paper_size:  A5 // small\n1c", Scope.WORK, ORIENTATION, "landscape"))
        .isEqualTo("-layout:\n\t- paper_size:  A5 landscape // small\n1c");
    assertThat(
            set("- layout:\n  - ragged_right: true\n1c", Scope.WORK, LINE_ALIGNMENT, "ragged_last"))
        .isEqualTo("- layout:\n  - horizontal_align: ragged_last\n1c");
    assertThat(set("- work:\n  - title:\n1c", VIOLA, TITLE, "Air"))
        .isEqualTo("- work:\n  - title: Air\n1c");
  }

  @Test
  void aNewLineGoesUnderTheHeadingsThatAreThere() {
    String head = "// mine\n- parts:\n    - viola:\n      - clef: alto // why\n";
    assertThat(set(head + "\n- key: D\n" + MUSIC, VIOLA, INDENT, "5mm"))
        .isEqualTo(head + "      - layout:\n        - indent: 5mm\n\n- key: D\n" + MUSIC);
    assertThat(set(head + MUSIC, PARTS, BAR_NUMBERS, "hide"))
        .isEqualTo(head + "    - bar_numbers: hide\n" + MUSIC);
    assertThat(set("// mine\n1c", Scope.WORK, BAR_NUMBERS, "hide"))
        .isEqualTo("// mine\n- bar_numbers: hide\n1c");
  }

  @Test
  void aMovementsSettingGoesBeforeItsFirstPart() {
    assertThat(set(MUSIC, SCORE.inMovement("b"), BAR_NUMBERS, "hide"))
        .isEqualTo(MUSIC.replace(": b\n", ": b\n- score:\n  - bar_numbers: hide\n"));
  }

  @Test
  void aResetKeepsCommentsAndNeighbours() {
    assertThat(reset("- layout:\n  - indent: 1mm // narrow\n  - paper: A5\n1c", Scope.WORK, INDENT))
        .isEqualTo("- layout:\n  // narrow\n  - paper: A5\n1c");
  }

  @Test
  void aValueKnowsItsOriginAndItsExceptions() {
    String text =
        "- layout:\n  - staff_size: 6mm\n- parts:\n  - layout:\n    - staff_size: 8mm\n" + MUSIC;
    Layout.Value inherited = layout(text, VIOLA.inMovement("a")).valueOf(STAFF_SIZE);
    assertThat(inherited.text()).isEqualTo("8mm");
    assertThat(inherited.setHere()).isFalse();
    assertThat(inherited.origin().orElseThrow().scope()).isEqualTo(PARTS);
    Layout.Value general = layout(text, Scope.WORK).valueOf(STAFF_SIZE);
    assertThat(general.setHere()).isTrue();
    assertThat(general.exceptions()).map(it -> it.value()).containsExactly("8mm");
  }

  @Test
  void aRecitativeHidesNamesUntilTheyAreAskedFor() {
    String text = MUSIC.replace(": b\n", ": b\n- mode: recitative\n");
    Scope scope = Scope.WORK.inMovement("b");
    LayoutField names = LayoutField.INSTRUMENT_NAMES;
    assertThat(layout(text, scope).valueOf(names).text()).isEqualTo("hide");
    assertThat(layout(set(text, scope, names, "show"), scope).valueOf(names).text())
        .isEqualTo("show");
  }

  @Test
  void aChangeBeatsWhatTheChosenEditionSets() {
    String text = "- editions:\n  - large:\n    - bar_numbers: hide\n" + MUSIC;
    Scope scope = SCORE.inEdition("large");
    assertThat(layout(set(text, scope, BAR_NUMBERS, "show"), scope).valueOf(BAR_NUMBERS).text())
        .isEqualTo("show");
  }

  @Test
  void everyFieldInEveryScopeIsReadBackAndResetWithoutATrace() {
    for (String text : List.of(MUSIC, "// head\n- key: D\n" + MUSIC, "- part: viola\n1c'")) {
      for (Scope audience : List.of(Scope.WORK, SCORE, PARTS, VIOLA)) {
        for (Scope scope : List.of(audience, audience.inMovement("b"))) {
          for (LayoutField field : LayoutField.values()) {
            String value = field.choices().isEmpty() ? "12" : field.choices().get(1);
            String changed = set(text, scope, field, value);
            Layout.Value read = layout(changed, scope).valueOf(field);
            assertThat(Sources.work(changed).diagnostics()).as(changed).isEmpty();
            assertThat(read.text()).as(changed).isEqualTo(value);
            assertThat(read.setHere()).as(changed).isTrue();
            assertThat(reset(changed, scope, field)).isEqualTo(text);
          }
        }
      }
    }
  }

  @Test
  void whatWouldNotBeReadBackIsRefused() {
    assertThat(Layout.complaint(INDENT, "wide").orElseThrow()).contains("write a length");
    assertThat(Layout.complaint(TITLE, "This // that")).isPresent();
    assertThat(Layout.complaint(INDENT, "1,4cm")).isEmpty();
  }
}
