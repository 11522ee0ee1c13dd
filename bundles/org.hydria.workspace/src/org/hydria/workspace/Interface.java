package org.hydria.workspace;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.Contributions;
import org.hydria.core.text.Language;
import org.osgi.service.prefs.BackingStoreException;

/** The language of the IDE, which holds until it is started again. */
public final class Interface {
  private static final String NODE = "org.hydria.workspace";
  private static final String KEY = "language";
  private static final String CODE =
      Stream.of(
              System.getenv().getOrDefault("HYDRIA_LANG", ""),
              Platform.isRunning() ? InstanceScope.INSTANCE.getNode(NODE).get(KEY, "") : "",
              Locale.getDefault().getLanguage())
          .filter(Language.CODES::contains)
          .findFirst()
          .orElse("en");
  private static volatile @Nullable Language language;

  private Interface() {}

  /** That of HYDRIA_LANG, or else the one chosen, or else the system's. */
  public static Language language() {
    Language known = language;
    if (known == null) {
      known = Language.of(CODE, Contributions.installed());
      language = known;
    }
    return known;
  }

  /** Chooses it for the next start. */
  public static void choose(String code) {
    var node = InstanceScope.INSTANCE.getNode(NODE);
    node.put(KEY, code);
    try {
      node.flush();
    } catch (BackingStoreException e) {
      ILog.get().error("Could not keep the choice of language", e);
    }
  }
}
