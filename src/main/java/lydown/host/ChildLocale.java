package lydown.host;

import java.util.Map;
import java.util.stream.Stream;

/**
 * A program takes the encoding of file names from its locale, and the C locale knows only ASCII.
 * That is the locale of an app that the Finder starts.
 */
public final class ChildLocale {
  private ChildLocale() {}

  /** Changes a child's environment so that it reads the names of files as we write them. */
  public static void allowAnyFileName(Map<String, String> environment, OperatingSystem system) {
    String characters =
        Stream.of("LC_ALL", "LC_CTYPE", "LANG")
            .map(name -> environment.getOrDefault(name, ""))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("C");
    // Names on a Mac are always in UTF-8, and Windows has no such variables.
    if (system == OperatingSystem.MAC && !characters.matches("(?i).*utf-?8")) {
      environment.put("LC_ALL", "en_US.UTF-8");
    } else if (system == OperatingSystem.LINUX && characters.matches("C|POSIX")) {
      environment.put("LC_ALL", "C.UTF-8");
    }
  }
}
