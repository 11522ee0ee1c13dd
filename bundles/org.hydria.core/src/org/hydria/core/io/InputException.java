package org.hydria.core.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hydria.core.text.Message;

/** A file that can't be read. The message names the file, the place and the cause. */
public final class InputException extends Exception {
  private final int line;
  private final transient Message words;

  public InputException(Path file, Message cause) {
    this(file, 0, cause);
  }

  /** For a fault on a line, counted from 1. */
  public InputException(Path file, int line, Message cause) {
    super(located(file, line, cause).toString());
    this.line = line;
    words = located(file, line, cause);
  }

  public Message words() {
    return words;
  }

  /** The line of the fault, or 0 if it is the file's as a whole. */
  public int line() {
    return line;
  }

  /** A message with the file and line before it. */
  public static Message located(Path file, int line, Message message) {
    return line > 0
        ? Message.of("{0}, line {1}: {2}", file.toString(), line, message)
        : Message.of("{0}: {1}", file.toString(), message);
  }

  /** Why the system refused a file, in plain words. */
  public static Message describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return Message.of("there is no such file or folder");
    } else if (failure instanceof AccessDeniedException) {
      return Message.of("permission is denied");
    } else if (failure instanceof FileAlreadyExistsException) {
      return Message.of("a file is in the way of the folder");
    }
    return Message.of(
        "{0}",
        failure instanceof FileSystemException refusal && refusal.getReason() != null
            ? refusal.getReason()
            : failure.getMessage());
  }
}
