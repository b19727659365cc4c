package lydown.project;

import java.util.List;
import java.util.function.Function;
import lydown.text.SourceFile;
import lydown.text.Span;
import lydown.text.TextEdit;
import lydown.work.Work;
import lydown.work.book.MovementOutline;
import lydown.work.book.PartOutline;
import lydown.work.settings.Declaration;
import lydown.work.settings.Instruments;
import lydown.work.settings.Scope;

/** The edits that give a part another name, and leave it the instrument that it is. */
public record PartRenaming(Work work, PartOutline part, String name) {
  public static PartRenaming of(Work work, PartOutline part, String typed) throws ProjectException {
    if (part.name().isEmpty()) {
      throw new ProjectException(Checks.UNNAMED_PART);
    }
    return new PartRenaming(work, part, Checks.newPart(work.movements(), typed));
  }

  /** Whether the new name is that of another instrument, which the user may mean it to become. */
  public boolean namesAnotherInstrument() {
    String named = Instruments.of(name).name();
    return !named.isEmpty() && !part.instrument().isEmpty() && !named.equals(part.instrument());
  }

  /** The function tells where a movement's own settings stand. */
  List<Change> edits(boolean keepInstrument, Function<MovementOutline, Span> homes) {
    FileEdits edits = new FileEdits(work);
    for (MovementOutline movement : work.movements()) {
      for (PartOutline each : movement.parts()) {
        if (each.name().equals(part.name()) && keepInstrument && !each.instrument().isEmpty()) {
          new StaffOrder(work, movement, homes.apply(movement)).hold(part.name(), name, edits);
          keepInstrument(movement, each, homes.apply(movement), edits);
        }
      }
    }
    for (Declaration line : work.declarations()) {
      if (!keepInstrument
          && line.key().equals("instrument")
          && part.name().equals(line.scope().part())) {
        Span value = line.source().valueSpan();
        edits.add(
            value.file(), new TextEdit(value.start(), value.end(), Instruments.of(name).name()));
      }
    }
    for (SourceFile file : work.files()) {
      PartMentions.in(file, part.name())
          .forEach(mention -> edits.add(file, mention.replacedBy(name)));
    }
    return edits.changes();
  }

  private void keepInstrument(
      MovementOutline movement, PartOutline each, Span home, FileEdits edits) {
    String old = part.name();
    Scope scope = Scope.WORK.inMovement(movement.name()).inPart(old);
    if (!Instruments.nameOf(old, work.settings(scope)).equals(old)
        || work.settings(scope)
            .find("instrument")
            .filter(line -> line.scope().part() != null)
            .isPresent()
        || playsAlike(old, name)) {
      return;
    }
    String plain = old.replaceAll("^\\d+[-_ ]?|[-_ ]?\\d+$", "");
    String setting = "- instrument: " + (playsAlike(old, plain) ? plain : old) + "\n";
    Span start = each.span();
    if (each.borrowedFrom() != null
        || !old.equals(work.placeOf(start.path(), start.start()).part())) {
      edits.add(
          home.file(),
          TextEdit.insertion(home.start(), "- parts:\n  - " + name + ":\n    " + setting));
    } else if (start.start() == start.end()) {
      edits.add(start.file(), TextEdit.insertion(start.start(), setting));
    } else {
      edits.add(
          start.file(),
          TextEdit.insertion(start.file().lineEnd(start.line()), "\n" + setting.strip()));
    }
  }

  private static boolean playsAlike(String one, String other) {
    return Instruments.of(one).equals(Instruments.of(other))
        && Instruments.beamsManually(one) == Instruments.beamsManually(other);
  }
}
