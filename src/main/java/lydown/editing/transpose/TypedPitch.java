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
record TypedPitch(
    Span span, Item.@Nullable Tone original, int step, int shift, boolean natural, int octaves) {

  /** In written order. Rewriting them changes neither their number nor their order. */
  static List<TypedPitch> in(SyntaxTree tree) {
    List<TypedPitch> all = new ArrayList<>();
    for (Item item : tree.items()) {
      if (item instanceof Item.Note note) {
        for (Item.Tone it : note.tones()) {
          all.add(new TypedPitch(it.span(), it, it.step(), it.shift(), it.natural(), it.octaves()));
        }
      } else if (item instanceof Item.SamePitch) {
        all.add(new TypedPitch(item.span(), null, -1, 0, false, 0));
      }
    }
    return all;
  }

  boolean isRepetition() {
    return step < 0;
  }

  TypedPitch withStep(int other) {
    return new TypedPitch(span, original, Math.floorMod(other, 7), shift, natural, octaves);
  }

  TypedPitch withAccidental(int otherShift, boolean fromNatural) {
    return new TypedPitch(span, original, step, otherShift, fromNatural, octaves);
  }

  TypedPitch movedByOctaves(int count) {
    return new TypedPitch(span, original, step, shift, natural, octaves + count);
  }

  /** Keeps the flags, and the accidental as the user spelled it if that is still the right one. */
  Optional<TextEdit> edit() {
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
