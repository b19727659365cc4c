package lydown.work.book;

import java.util.List;
import java.util.function.UnaryOperator;
import lydown.music.page.MovementLayout;
import lydown.music.page.PageLayout;
import lydown.music.page.StaffLayout;
import lydown.work.settings.Scope;
import lydown.work.settings.Settings;

/** The look of a score whose source has no settings. */
public final class UsualLayouts {
  private static final Settings NONE = new Settings(List.of(), Scope.WORK);

  private UsualLayouts() {}

  public static PageLayout page() {
    return Layouts.page(NONE, true);
  }

  public static MovementLayout movement() {
    return Layouts.movement(NONE, true, NONE.text("end_barline"));
  }

  public static StaffLayout staff(String part) {
    return Layouts.staff(NONE, part, new ScoreOrder(NONE, UnaryOperator.identity()), Seat.IN_SCORE);
  }
}
