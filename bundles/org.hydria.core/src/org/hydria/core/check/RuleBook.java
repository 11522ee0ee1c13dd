package org.hydria.core.check;

import java.util.Optional;
import org.hydria.core.text.Message;

/** A check that can say by what rule it judges. */
public interface RuleBook {
  /** The rule behind findings of a code, if the code is one of this check's. */
  default Optional<Message> rule(String code) {
    return Optional.empty();
  }

  /** For {@link #rule}: the text, if the code starts with a stem. */
  static Optional<Message> when(String code, String stem, String text) {
    return code.startsWith(stem) ? Optional.of(Message.of(text)) : Optional.empty();
  }
}
