package org.hydria.core.text;

import java.util.Map;

/** Translations of a plug-in's own messages. Contribute one as an OSGi service. */
public interface Phrasebook {
  /** The language's code, such as {@code el}. */
  String language();

  /** Each translation by its English pattern. Both mark their values {0} to {9}. */
  Map<String, String> phrases();
}
