package lydown.packages.remote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.PackageReference;

/** The published list of packages, which gives each name its repository. */
public final class PackageIndex extends RemoteList<PackageIndex.Entry> {
  /** One package in the index. */
  public record Entry(String name, String url, String description, String author) {
    public String summary() {
      return author.isEmpty() ? description : description + " (by " + author + ")";
    }

    public boolean matches(String pattern) {
      return (name + "\n" + description + "\n" + author)
          .toLowerCase(Locale.ROOT)
          .contains(pattern.toLowerCase(Locale.ROOT));
    }
  }

  public PackageIndex(Network network) {
    super(network, "the package index");
  }

  @Override
  String address() throws PackageException {
    return network.addresses().index();
  }

  @Override
  String download(String activity, InstallProgress progress) throws PackageException {
    return network.text(address(), activity, progress);
  }

  @Override
  List<Entry> parse(String text) throws PackageException {
    if (!(YamlMap.parse(text, address()).get("packages") instanceof Map<?, ?> packages)) {
      throw new PackageException(address() + " is not a package index: it has no 'packages:'");
    }
    List<Entry> entries = new ArrayList<>();
    packages.forEach(
        (name, value) -> {
          if (name instanceof String key
              && PackageReference.isName(key)
              && value instanceof Map<?, ?> fields) {
            entries.add(
                new Entry(
                    key,
                    YamlMap.text(fields, "url", ""),
                    YamlMap.text(fields, "description", ""),
                    YamlMap.text(fields, "author", "")));
          }
        });
    return entries.stream()
        .filter(entry -> !entry.url().isEmpty())
        .sorted(Comparator.comparing(Entry::name))
        .toList();
  }
}
