package lydown.packages.remote;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lydown.packages.lilypond.LilyPond;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Version;

/** The versions of LilyPond that can be downloaded and that we support, highest first. */
public final class LilyPondReleases extends RemoteList<Version> {
  private static final int MOST_PAGES = 100;

  public LilyPondReleases(Network network) {
    super(network, "the list of LilyPond releases");
  }

  @Override
  String address() throws PackageException {
    return network.addresses().releases();
  }

  /** All the tags, one a line. The list ends with the first page that brings nothing new. */
  @Override
  String download(String activity, InstallProgress progress) throws PackageException {
    String pages = address() + (address().contains("?") ? "&" : "?") + "per_page=100&page=";
    Set<String> tags = new LinkedHashSet<>();
    int page = 1;
    while (page <= MOST_PAGES
        && tags.addAll(tagsIn(network.text(pages + page, activity, progress)))) {
      page++;
    }
    return String.join("\n", tags);
  }

  @Override
  List<Version> parse(String text) {
    return text.lines()
        .filter(tag -> tag.matches("v\\d+\\.\\d+\\.\\d+"))
        .flatMap(tag -> Version.parse(tag).stream())
        .filter(version -> version.isAtLeast(LilyPond.OLDEST_SUPPORTED))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  private List<String> tagsIn(String json) throws PackageException {
    try {
      List<String> tags = new ArrayList<>();
      for (JsonElement element : JsonParser.parseString(json).getAsJsonArray()) {
        if (element instanceof JsonObject release
            && release.get("tag_name") instanceof JsonPrimitive tag) {
          tags.add(tag.getAsString());
        }
      }
      return tags;
    } catch (JsonParseException | IllegalStateException malformed) {
      throw new PackageException(address() + " did not answer with a list of releases", malformed);
    }
  }
}
