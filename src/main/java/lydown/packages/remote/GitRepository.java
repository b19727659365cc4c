package lydown.packages.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lydown.host.OperatingSystem;
import lydown.packages.spec.Constraint;
import lydown.packages.spec.PackageException;
import lydown.packages.spec.Version;
import lydown.packages.store.ConfinedFolder;
import lydown.packages.store.PackageStore;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** A fetched repository: its versions, and the files of each. */
public final class GitRepository {
  /**
   * A tag or branch that is a package.
   *
   * @param label a numbered tag's number, without its {@code v}; else the name
   */
  public record Revision(String label, String commit, boolean isDefaultBranch) {}

  private final Repository repository;
  private final @Nullable Ref head;

  GitRepository(Repository repository, @Nullable Ref head) {
    this.repository = repository;
    this.head = head;
  }

  /** Those that have a {@code package.ly}. A tag hides a branch of the same name. */
  public List<Revision> revisions() throws IOException {
    Map<String, Revision> found = new LinkedHashMap<>();
    try (RevWalk walk = new RevWalk(repository)) {
      for (String kind : List.of(Constants.R_TAGS, Constants.R_HEADS)) {
        for (Ref ref : repository.getRefDatabase().getRefsByPrefix(kind)) {
          String name = ref.getName().substring(kind.length());
          String label = Version.parse(name).map(Version::toString).orElse(name);
          if (Constraint.Named.isName(label)
              && walk.peel(walk.parseAny(ref.getObjectId())) instanceof RevCommit commit
              && isPackage(commit)) {
            found.putIfAbsent(label, new Revision(label, commit.name(), isDefault(ref)));
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** Writes the files themselves: no hook or filter runs, and submodules are left out. */
  public void unpack(String commit, Path folder) throws IOException, PackageException {
    ConfinedFolder confined = new ConfinedFolder(folder, "", OperatingSystem.current());
    try (TreeWalk tree = new TreeWalk(repository)) {
      tree.addTree(repository.parseCommit(ObjectId.fromString(commit)).getTree());
      tree.setRecursive(true);
      while (tree.next()) {
        FileMode mode = tree.getFileMode();
        if (mode.getObjectType() != Constants.OBJ_BLOB) {
          continue;
        }
        ObjectLoader blob = repository.open(tree.getObjectId(0));
        try (InputStream content = blob.openStream()) {
          if (mode.getBits() == FileMode.TYPE_SYMLINK) {
            confined.link(tree.getPathString(), new String(content.readNBytes(4096), UTF_8));
          } else {
            confined.file(tree.getPathString(), content, false);
          }
        }
      }
    }
    confined.finish();
  }

  private boolean isPackage(RevCommit commit) throws IOException {
    try (TreeWalk entry = TreeWalk.forPath(repository, PackageStore.ENTRY_FILE, commit.getTree())) {
      return entry != null;
    }
  }

  private boolean isDefault(Ref ref) {
    if (head != null && head.isSymbolic()) {
      return head.getTarget().getName().equals(ref.getName());
    }
    return ref.getName().matches("refs/heads/(main|master)");
  }
}
