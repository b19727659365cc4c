package lydown.host;

import java.util.Locale;

/** The families of systems that the product tells apart. */
public enum OperatingSystem {
  LINUX,
  MAC,
  WINDOWS;

  public static OperatingSystem current() {
    String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    return name.startsWith("windows") ? WINDOWS : name.startsWith("mac") ? MAC : LINUX;
  }
}
