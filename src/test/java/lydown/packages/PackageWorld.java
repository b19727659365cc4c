package lydown.packages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import lydown.host.OperatingSystem;
import lydown.host.UserFolders;
import lydown.packages.lilypond.SystemPlaces;
import lydown.packages.remote.Addresses;
import lydown.packages.spec.InstallProgress;
import lydown.packages.spec.PackageException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.revwalk.RevCommit;

/** A user with an empty store, whose addresses all lead to repositories and a server of our own. */
public final class PackageWorld implements AutoCloseable, InstallProgress {
  public final LoopbackServer server = new LoopbackServer();
  public final UserFolders folders;
  public final Packages packages;
  public final List<String> warnings = new CopyOnWriteArrayList<>();
  private final Path repositories;
  private final Set<String> indexed = new TreeSet<>();

  public PackageWorld(Path home, Path repositories) throws IOException, PackageException {
    this.repositories = repositories;
    folders = UserFolders.under(home);
    packages =
        new Packages(
            folders,
            Map.of(),
            () -> SystemPlaces.of(OperatingSystem.current(), System.getenv(), home));
    new Addresses(
            server.address("/index.yaml"),
            server.address("/releases"),
            server.address("/download/{version}"))
        .save(folders);
    server.serve("/index.yaml", "packages: {}".getBytes(UTF_8));
  }

  /**
   * Commits files, given as name and text in turn, tags them unless the tag is empty, and lists it.
   */
  public Path publish(String name, String tag, String... files)
      throws IOException, GitAPIException {
    Path folder = repository(name);
    for (int at = 0; at < files.length; at += 2) {
      write(folder.resolve(files[at]), files[at + 1]);
    }
    try (Git git = Git.init().setInitialBranch("main").setDirectory(folder.toFile()).call()) {
      git.add().addFilepattern(".").call();
      RevCommit commit = git.commit().setMessage("Change").setSign(false).call();
      if (!tag.isEmpty()) {
        git.tag()
            .setName(tag)
            .setObjectId(commit)
            .setAnnotated(tag.startsWith("v"))
            .setSigned(false)
            .call();
      }
    }
    server.serveGit("/git/" + name + ".git", folder);
    indexed.add(name);
    String index =
        indexed.stream()
            .map(
                each ->
                    "  %s:\n    url: %s\n    description: About %s\n    author: Tests\n"
                        .formatted(each, url(each), each))
            .collect(joining("", "packages:\n", ""));
    server.serve("/index.yaml", index.getBytes(UTF_8));
    return folder;
  }

  public Path repository(String name) {
    return repositories.resolve(name);
  }

  public String url(String name) {
    return server.address("/git/" + name + ".git");
  }

  /** Lists these tags two to a page, and serves a program for each behind a redirect. */
  public void release(String... tags) throws IOException {
    List<String> pages = new ArrayList<>();
    for (int at = 0; at < tags.length; at += 2) {
      pages.add(
          Stream.of(tags)
              .skip(at)
              .limit(2)
              .map("{\"tag_name\": \"%s\"}"::formatted)
              .collect(joining(",", "[", "]")));
    }
    server.servePages("/releases", pages);
    for (String tag : tags) {
      String version = tag.substring(1);
      server.redirect("/download/" + version, "/files/" + version);
      server.serve("/files/" + version, lilyPondArchive(version, version));
    }
  }

  /** An archive whose program answers {@code --version} with {@code answer}, and makes a page. */
  public static byte[] lilyPondArchive(String version, String answer, TarArchiveEntry... more)
      throws IOException {
    return archiveOfScript(
        version,
        "echo 'GNU LilyPond " + answer + "'\n[ \"$1\" = --version ] || echo page >note.pdf",
        more);
  }

  public static byte[] archiveOfScript(String version, String commands, TarArchiveEntry... more)
      throws IOException {
    byte[] script = ("#!/bin/sh\n" + commands + "\n").getBytes(UTF_8);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      tar.putArchiveEntry(new TarArchiveEntry("lilypond-" + version + "/"));
      tar.closeArchiveEntry();
      TarArchiveEntry program = new TarArchiveEntry("lilypond-" + version + "/bin/lilypond");
      program.setMode(0b111_101_101);
      program.setSize(script.length);
      tar.putArchiveEntry(program);
      tar.write(script);
      tar.closeArchiveEntry();
      for (TarArchiveEntry entry : more) {
        tar.putArchiveEntry(entry);
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  public List<String> install(String... references) throws PackageException {
    return packages.installer().install(List.of(references), this);
  }

  public List<String> installed() {
    return packages.installed().stream().map(Object::toString).toList();
  }

  /** Every file of the store and of an unfinished install. */
  public List<Path> storedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(folders.data())) {
      return files
          .filter(file -> !Files.isDirectory(file) && !file.startsWith(folders.cache()))
          .filter(file -> !file.getParent().equals(folders.data()))
          .sorted()
          .toList();
    }
  }

  public static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Override
  public void report(String activity, double fraction) {}

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void close() {
    server.close();
  }
}
