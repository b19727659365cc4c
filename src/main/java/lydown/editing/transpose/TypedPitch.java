package lydown.editing.transpose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lydown.music.pitch.Pitch;
import lydown.syntax.Item;
import lydown.syntax.SyntaxTree;
import lydown.text.Span;
import lydown.text.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * A letter with its signs, or an {@code @}, and what it is to become.
 *
 * @param original null for an {@code @}
 * @param step -1 while it stays an {@code @}
 */
public record TypedPitch(
    Span span, Item.@Nullable Tone original, int step, int shift, boolean natural, int octaves) {

  /** In written order. Rewriting them changes neither their number nor their order. */
  static List<TypedPitch> in(SyntaxTree tree) {
    List<TypedPitch> all = new ArrayList<>();
    for (Item item : tree.items()) {
      if (item instanceof Item.Note note) {
        note.tones().forEach(tone -> all.add(of(tone)));
      } else if (item instanceof Item.SamePitch) {
        all.add(new TypedPitch(item.span(), null, -1, 0, false, 0));
      }
    }
    return all;
  }

  public static TypedPitch of(Item.Tone it) {
    return new TypedPitch(it.span(), it, it.step(), it.shift(), it.natural(), it.octaves());
  }

  boolean isRepetition() {
    return step < 0;
  }

  public TypedPitch withStep(int other) {
    return new TypedPitch(span, original, Math.floorMod(other, 7), shift, natural, octaves);
  }

  public TypedPitch withAccidental(int otherShift, boolean fromNatural) {
    return new TypedPitch(span, original, step, otherShift, fromNatural, octaves);
  }

  public TypedPitch movedByOctaves(int count) {
    return new TypedPitch(span, original, step, shift, natural, octaves + count);
  }

  /** Keeps the flags, and the accidental as the user spelled it if that is still the right one. */
  public Optional<TextEdit> edit() {
    boolean sameAccidental =
        original != null && original.shift() == shift && original.natural() == natural;
    if (isRepetition()
        || (original != null
            && sameAccidental
            && original.step() == step
            && original.octaves() == octaves)) {
      return Optional.empty();
    }
    String signs = span.text().substring(1);
    String accidental =
        sameAccidental
            ? signs.replaceAll("[',’‘′´!?^]", "")
            : (natural ? "h" : "") + (shift < 0 ? "-" : "+").repeat(Math.abs(shift));
    String text =
        new Pitch(0, step, 0).letter()
            + accidental
            + (octaves < 0 ? "," : "'").repeat(Math.abs(octaves))
            + signs.replaceAll("[^!?^]", "");
    return Optional.of(new TextEdit(span.start(), span.end(), text));
  }
}
