package org.hydria.core.calculation;

import org.hydria.core.text.Message;

/** The user asked for something that can't be done as asked. The message says what to change. */
public final class UsageException extends RuntimeException {
  private final transient Message words;

  public UsageException(Message message) {
    super(message.toString());
    words = message;
  }

  public Message words() {
    return words;
  }
}
