package lydown.packages.remote;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The proxy of {@code https_proxy} and its kin, or else the one in the desktop's settings. */
final class SystemProxy extends ProxySelector {
  private final Map<String, String> environment;

  SystemProxy(Map<String, String> environment) {
    this.environment = environment;
    // The JDK reads this once, when it first chooses a proxy.
    System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
  }

  @Override
  public List<Proxy> select(URI uri) {
    Optional<String> named = variable(uri.getScheme() + "_proxy").or(() -> variable("all_proxy"));
    if (named.isEmpty()) {
      return ProxySelector.getDefault().select(uri);
    }
    return List.of(isExempt(String.valueOf(uri.getHost())) ? Proxy.NO_PROXY : proxyAt(named.get()));
  }

  @Override
  public void connectFailed(URI uri, SocketAddress address, IOException problem) {
    // There is no other proxy to turn to, and the request itself reports the failure.
  }

  private boolean isExempt(String host) {
    String dotted = "." + host.toLowerCase(Locale.ROOT);
    return Stream.of(variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
        .anyMatch(
            entry ->
                entry.equals("*")
                    || dotted.endsWith("." + entry.replaceAll("^\\*?\\.|:\\d+$", "")));
  }

  private static Proxy proxyAt(String address) {
    Matcher form =
        Pattern.compile("(?:\\w+://)?(?:.*@)?(.*?)(?::(\\d{1,5}))?/?", Pattern.DOTALL)
            .matcher(address);
    int port = form.matches() && form.group(2) != null ? Integer.parseInt(form.group(2)) : 80;
    return new Proxy(
        Proxy.Type.HTTP, InetSocketAddress.createUnresolved(form.group(1), Math.min(port, 65535)));
  }

  private Optional<String> variable(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(spelling -> environment.getOrDefault(spelling, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}
