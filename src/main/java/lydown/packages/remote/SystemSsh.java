package lydown.packages.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.RemoteSession;
import org.eclipse.jgit.transport.SshSessionFactory;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.FS;

/** Reaches SSH addresses with the system's {@code ssh}, which knows the user's keys and hosts. */
final class SystemSsh extends SshSessionFactory {
  private final Map<String, String> environment;

  SystemSsh(Map<String, String> environment) {
    this.environment = environment;
  }

  @Override
  public RemoteSession getSession(URIish uri, CredentialsProvider credentials, FS fs, int timeout) {
    return new RemoteSession() {
      @Override
      public Process exec(String command, int seconds) throws IOException {
        List<String> line = new ArrayList<>();
        line.add(environment.getOrDefault("GIT_SSH", "ssh"));
        line.addAll(List.of("-o", "BatchMode=yes", "-o", "ConnectTimeout=" + seconds));
        if (uri.getPort() > 0) {
          line.addAll(List.of("-p", Integer.toString(uri.getPort())));
        }
        String user = uri.getUser() == null ? "" : uri.getUser() + "@";
        line.addAll(List.of("--", user + uri.getHost(), command));
        return new ProcessBuilder(line).start();
      }

      @Override
      public void disconnect() {
        // JGit ends each process that it started.
      }
    };
  }

  @Override
  public String getType() {
    return "system";
  }
}
