package lydown.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoToTest {
  private static final String TEXT =
      """
      - parts:
        - oboe:
          - source: violino
      - movement: 01-first
      - part: violino
      1c''
      d
      e
      - part: viola
      1c'
      R*2
      - movement: 02-second
      - part: viola
      1g
      a
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          viola:1    ; 10:2
          Viola: 3   ; 11:1
          viola      ; 11:1
          violi:3    ; 8:1
          :1         ; 6:2
          oboe:3     ; 8:1
          2/viola:2  ; 15:1
          12         ; 12:1
          99         ; This file has lines 1 to 16.
          viola:53   ; Viola has bars 1 to 3.
          vio:1      ; Which part: violino, viola?
          voila:1    ; "There is no part 'voila' here; did you mean 'viola'?"
          7/viola:1  ; There is no movement '7'.
          a:b:c      ; Type a line such as 120, or a part and a bar such as viola:53.
          """)
  void fromTheViolinsSecondBar(String request, String expected) {
    GoTo goTo = new GoTo(Sources.work(TEXT), "", Sources.file(TEXT), TEXT.indexOf("d\ne"));
    BarFinder.Result result = goTo.find(request);
    assertThat(
            result instanceof BarFinder.Found found
                ? found.span().line() + ":" + found.span().column()
                : ((BarFinder.Missing) result).reason())
        .isEqualTo(expected);
  }
}
