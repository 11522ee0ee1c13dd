package org.hydria.core;

import org.hydria.core.text.Message;

/** A company plug-in threw or hung. The message names it. */
public final class PluginFailure extends RuntimeException {
  private final transient Message words;

  public PluginFailure(String plugin, Message cause) {
    this(Message.of("The plug-in {0} failed: {1}", plugin, cause));
  }

  private PluginFailure(Message words) {
    super(words.toString());
    this.words = words;
  }

  public Message words() {
    return words;
  }
}
