package lydown.work;

import java.util.List;
import java.util.Random;

/** Spoils text as slips of the hand do. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          ("( ) [ ] { } < > ~ & @ _ . , ' + - # ! ? ^ % * : | \\ \" / $ = \n 0 1 2 3 4 6 8 l r R s S c b h ° `"
                  + " |:*2 |* *| 1: 2: u: r: l: (3): (end): {8_6@} {(6%___)} 6^ 4.! <6_> <ce> R*3 >\"a-b__\" \\key:f#"
                  + " \\time:5/8 \\time:unmetered \\partial:8 \\clef:alto \\fine \\rmark \\part \\all \\quote:soprano"
                  + " \\unquote \\cue \\cueWhile \\cueEnd \\r \\sR:1 \\knee \\f \\trill \\\"x\" ::A:: =lyrics =intro"
                  + " \\< \\>> \\! \\ped \\* \\( \\) \\cresc \\line:\"rit.\" \\endline \\bracket \\after:4 \\trem:16 \\tremto:16 \\3"
                  + " \\ottava:1 \\harmonic \\rest \\heads:cross \\!tiny \\glissando \\arpeggio \\turn \\breathe <c~e> 8%% 6%=4 $<6"
                  + " p: \\staff:3 \"Am7/G\" 4\"\" |*(1,3) \\segno \\tocoda \\codastart \\dalsegnoalcoda \\dacapo \\time:3+2/8"
                  + " \\key:d:dorian \\instrumentKey:E- \n-\tinstrument_key:B-\n \n-\tentry:written\n \n-\tentry:kit\n"
                  + " \n-\tkey_signature:hide\n \n-\tconcert_pitch:true\n \n-\tcues:auto\n \n-\tpart:drums\n \n-\tmovement:2\n")
              .split(" "));

  private Mutations() {}

  public static String of(String text, Random random) {
    StringBuilder spoiled = new StringBuilder(text);
    for (int count = 1 + random.nextInt(6); count > 0 && spoiled.length() > 1; count--) {
      int at = random.nextInt(spoiled.length());
      int end = Math.min(spoiled.length(), at + 1 + random.nextInt(8));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(4)) {
        case 0 -> spoiled.delete(at, end);
        case 1 -> spoiled.insert(random.nextInt(spoiled.length()), spoiled.substring(at, end));
        case 2 -> spoiled.insert(at, piece);
        default -> spoiled.insert(at, " " + piece + " ");
      }
    }
    return spoiled.toString();
  }
}
