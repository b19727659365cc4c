package lydown.music;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A voice's events, which never change. Its few directives are picked out only once. */
final class Events extends AbstractList<Event> implements RandomAccess {
  private final List<Event> all;
  private volatile @Nullable List<Directive> directives;

  private Events(List<Event> all) {
    this.all = List.copyOf(all);
  }

  static Events of(List<Event> events) {
    return events instanceof Events known ? known : new Events(events);
  }

  List<Directive> directives() {
    List<Directive> known = directives;
    if (known == null) {
      known = all.stream().filter(Directive.class::isInstance).map(Directive.class::cast).toList();
      directives = known;
    }
    return known;
  }

  @Override
  public Event get(int index) {
    return all.get(index);
  }

  @Override
  public int size() {
    return all.size();
  }
}
