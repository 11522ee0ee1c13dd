package org.hydria.ui;

import java.util.List;
import java.util.stream.Collectors;
import org.hydria.core.check.Finding;

/** Keeps users' text from being read as anything else by a widget. */
public final class Texts {
  private static final int MOST_FINDINGS = 12;

  private Texts() {}

  /** For labels, buttons, menus and tooltips, which take an ampersand for a mnemonic. */
  public static String literal(Object text) {
    return text.toString().replace("&", "&&");
  }

  /** The first findings, one a line. */
  public static String lines(List<Finding> findings) {
    String shown =
        findings.stream()
            .limit(MOST_FINDINGS)
            .map(finding -> finding.message().toString())
            .collect(Collectors.joining("\n"));
    return findings.size() <= MOST_FINDINGS
        ? shown
        : shown + "\n… and " + (findings.size() - MOST_FINDINGS) + " more";
  }
}
