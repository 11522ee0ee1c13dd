package org.hydria.core.calculation;

import org.hydria.core.text.Message;

/** The user asked for something that can't be done as asked. The message says what to change. */
public final class UsageException extends RuntimeException {
  public UsageException(Message message) {
    super(message.toString());
  }
}
