package org.hydria.sirius.install;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.text.Message;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The p2 sites that Sirius is installed from, as text with one on each line. */
public final class Sites {
  private static final String KEY = "sites";

  /** Sirius itself, and the simultaneous release that Hydria is built on, for what Sirius needs. */
  private static final String ECLIPSE =
      "https://download.eclipse.org/sirius/updates/releases/7.4.14/2023-03/\n"
          + "https://download.eclipse.org/releases/2025-12/";

  private Sites() {}

  /** Those of HYDRIA_SIRIUS_SITES, or else those that last worked, or else Eclipse's. */
  static String offered() {
    String given = System.getenv().getOrDefault("HYDRIA_SIRIUS_SITES", "");
    return given.isBlank() ? preferences().get(KEY, ECLIPSE) : given.replace(';', '\n');
  }

  static void remember(String text) {
    preferences().put(KEY, text);
    try {
      preferences().flush();
    } catch (BackingStoreException e) {
      ILog.get().warn("Could not keep the sites of Sirius", e);
    }
  }

  /**
   * Each line is an address, a folder or a zip file.
   *
   * @throws UsageException with a message for the user
   */
  public static List<URI> parse(String text) {
    List<URI> sites =
        text.lines()
            .map(line -> line.strip().replaceAll("^\"|\"$", ""))
            .filter(line -> !line.isEmpty())
            .map(Sites::parseLine)
            .distinct()
            .toList();
    if (sites.isEmpty()) {
      throw new UsageException(Message.of("Name at least one site."));
    }
    return sites;
  }

  /** A site as a user would write it. */
  static String show(URI site) {
    return URIUtil.isFileURI(site)
        ? URIUtil.toFile(site).toString()
        : URIUtil.toUnencodedString(site);
  }

  private static URI parseLine(String line) {
    try {
      // One letter before the colon is a drive of Windows.
      URI site =
          line.matches("[A-Za-z]{2,}:.*")
              ? line.contains(" ") ? URIUtil.fromString(line) : new URI(line)
              : Path.of(line).toAbsolutePath().toFile().toURI();
      return URIUtil.isFileURI(site) && line.toLowerCase(Locale.ROOT).endsWith(".zip")
          ? URIUtil.toJarURI(site, null)
          : site;
    } catch (URISyntaxException | InvalidPathException e) {
      throw new UsageException(Message.of("“{0}” is neither an address nor a folder.", line));
    }
  }

  private static Preferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.hydria.sirius");
  }
}
