package lydown.syntax;

/** Says what is likely to be wrong where the grammar can go no further. */
final class Mistakes {
  private Mistakes() {}

  static String inMusic(String rest) {
    char first = rest.charAt(0);
    if (rest.matches("(?s)(\\\\[_^]?[<>|]?|>(\\(\\d+\\))?)[\"“”„].*")) {
      return "the closing quote of this text is missing";
    } else if (first >= 'A' && first <= 'G') {
      return unexpected(rest, "notes are small letters");
    }
    return unexpected(
        rest,
        switch (first) {
          case '<' -> "a chord looks like <ceg>, and bass figures like <64>";
          case '>' -> "lyrics start a line, or stand in quotes: >\"words\"";
          case '\\' -> "a name or a quoted text must follow it";
          case '"', '“', '„' ->
              "text on a note looks like c\\\"text\", and a chord symbol like c\"Am\"";
          case '\'', ',', '+', '#', '!', '?', '^' -> "it must follow a note's letter directly";
          case '-' -> "a flat follows its note directly, and a setting starts a line";
          case '–', '—' -> "a word processor may have put it for '-' or '--'";
          case '…' -> "a word processor may have put it for '...'";
          case 'h' -> "the note is called b; h after a note is its natural";
          case '%' -> "a tuplet follows a duration, and a comment starts with //";
          case '}' -> "no macro is open";
          case '=' -> "=lyrics, =music, =intro and =outro stand on a line of their own";
          default -> "notes are a to g, and a line of lyrics starts with '>'";
        });
  }

  static String inPattern(String rest) {
    return unexpected(
        rest, "a macro holds durations, rests, marks and '_' for each note, then '}'");
  }

  private static String unexpected(String rest, String hint) {
    int sign = rest.codePointAt(0);
    String shown =
        Character.isISOControl(sign) || Character.getType(sign) == Character.FORMAT
            ? String.format("character U+%04X", sign)
            : "'" + Character.toString(sign) + "'";
    return "unexpected " + shown + ": " + hint;
  }
}
