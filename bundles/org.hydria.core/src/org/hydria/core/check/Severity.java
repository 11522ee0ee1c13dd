package org.hydria.core.check;

import java.util.Locale;

/** How much a finding matters, from least to most. */
public enum Severity {
  INFO,
  WARNING,
  ERROR;

  /** The name as it is printed: {@code info}, {@code warning} or {@code error}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
