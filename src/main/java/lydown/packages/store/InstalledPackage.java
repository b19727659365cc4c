package lydown.packages.store;

import java.nio.file.Path;

/**
 * One version of a package in the store.
 *
 * @param label its number, or the name of its tag, branch or link
 * @param folder where its {@code package.ly} is
 * @param url its repository; empty for a link
 * @param commit what was fetched from there
 */
public record InstalledPackage(String name, String label, Path folder, String url, String commit) {
  public boolean isLink() {
    return url.isEmpty();
  }

  /** Where it comes from, without any password in the address. */
  public String origin() {
    return isLink() ? folder.toString() : url.replaceFirst("//[^/@]*@", "//");
  }

  @Override
  public String toString() {
    return name + "@" + label;
  }
}
