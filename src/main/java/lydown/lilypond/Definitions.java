package lydown.lilypond;

import java.util.List;
import lydown.text.Resource;

/** Our own LilyPond commands. A written file carries just those that it uses. */
final class Definitions {
  private static final List<String> PARAGRAPHS =
      List.of(Resource.text("lilypond/definitions.ily").split("\n\n", -1));

  private Definitions() {}

  static void writeThoseUsedIn(String text, Output out) {
    for (String paragraph : PARAGRAPHS.subList(1, PARAGRAPHS.size())) {
      String[] words = paragraph.split(" ", 3);
      String use =
          switch (words[0]) {
            case "#(define" -> words[1] + " ";
            case "#(define-markup-list-command" -> "\\" + words[1].substring(1);
            default -> "\\" + words[0];
          };
      if (text.contains(use)) {
        out.line(paragraph.strip());
        out.blankLine();
      }
    }
  }
}
