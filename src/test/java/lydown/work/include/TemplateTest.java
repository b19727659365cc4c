package lydown.work.include;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lydown.text.Diagnostic;
import lydown.text.SourceFile;
import lydown.work.Mutations;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TemplateTest {
  private final List<Diagnostic> warnings = new ArrayList<>();

  private String fill(String text, String mode, String title) {
    SourceFile file = new SourceFile(Path.of("t.ely"), text);
    return Template.fill(
        file.span(0, text.length()), new Template.Values(mode, title), warnings::add);
  }

  @Test
  void theOlderSpellingOfThePartsTitleWorksAcrossLines() {
    String text =
        "<% name = self.render_mode == :score ? 'All' :\n"
            + "  Lydown::Rendering::Staff.qualified_part_title(self, part: self['options/parts'][0])\n%>[<%= name %>]";
    assertThat(fill(text, "part", "Viola II")).isEqualTo("\n\n[Viola II]");
    assertThat(fill(text, "score", "")).isEqualTo("\n\n[All]");
    assertThat(warnings).isEmpty();
  }

  @Test
  void conditionsNest() {
    String text =
        "<% if self.render_mode == :part %>a<% if part_title == \"X\" %>b<% else %>c<% end %><% else %>d<% end %>";
    assertThat(List.of(fill(text, "part", "X"), fill(text, "part", "Y"), fill(text, "score", "X")))
        .containsExactly("ab", "ac", "d");
  }

  @Test
  void aTitleStaysText() {
    assertThat(fill("{ <%= part_title %> } \"<%= part_title %>\"", "part", "#(x) \""))
        .isEqualTo("{ \"#(x) \\\"\" } \"#(x) \\\"\"");
  }

  @Test
  void anythingElseIsLeftOutWithAWarningAtItsPlace() {
    assertThat(fill("a\n <%= `ls` %>b", "score", "")).isEqualTo("a\n b");
    assertThat(warnings)
        .singleElement()
        .extracting(warning -> warning.span().toString())
        .isEqualTo("t.ely:2:2");
  }

  @Property(seed = "1750", tries = 500)
  void anyTemplateGivesTextOrWarnings(@ForAll Random random) {
    String text =
        Mutations.of(
            "<% a = self.render_mode == :score ? '' : part_title %><% if (a != \"b\") %><%= a %><% else %>x<% end %>",
            random);
    assertThat(fill(text, "part", "T")).doesNotContain("<% if");
    assertThat(warnings)
        .allMatch(warning -> warning.span().end() <= warning.span().file().text().length());
  }
}
