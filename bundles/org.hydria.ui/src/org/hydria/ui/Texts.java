package org.hydria.ui;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.io.InputException;
import org.hydria.core.results.Measure;
import org.hydria.core.text.Message;
import org.hydria.model.units.Unit;
import org.hydria.workspace.Interface;

/**
 * Puts words into the interface's language, and keeps users' text from being read as anything else
 * by a widget.
 */
public final class Texts {
  private static final int MOST_FINDINGS = 12;
  private static final java.util.regex.Pattern LABEL =
      Pattern.compile("(?s)(.*?)((?:…|\\.\\.\\.|:)?(?:\\t.*)?)");

  private Texts() {}

  /** One of the program's own sentences. */
  public static String of(String pattern, Object... values) {
    return say(Message.of(pattern, values));
  }

  /** A message or a quantity. Other text stays as it is. */
  public static String say(Object text) {
    return Interface.language().say(text);
  }

  /** The same for labels, buttons, menus and tooltips, which take an ampersand for a mnemonic. */
  public static String literal(Object text) {
    return say(text).replace("&", "&&");
  }

  /** An English label, which may have a mnemonic, dots and a key. */
  public static String label(String english) {
    Matcher parts = LABEL.matcher(english);
    String bare = parts.matches() ? parts.group(1).replace("&", "") : "";
    return Interface.language().knows(bare)
        ? Interface.language().phrase(bare) + parts.group(2)
        : english;
  }

  /** Text that the program has put together in English. */
  public static String reword(String english) {
    return Interface.language().reword(english);
  }

  public static String heading(Measure measure) {
    return say(measure.title())
        + (measure.unit() == Unit.NONE ? "" : " (" + measure.unit().symbol() + ")");
  }

  /** Why something failed. */
  public static String reason(Throwable cause) {
    if (cause instanceof InputException input) {
      return say(input.words());
    } else if (cause instanceof UsageException usage) {
      return say(usage.words());
    }
    return cause instanceof IOException io
        ? say(InputException.describe(io))
        : reword(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
  }

  /** The first findings, one a line. */
  public static String lines(List<Finding> findings) {
    String shown =
        findings.stream()
            .limit(MOST_FINDINGS)
            .map(finding -> say(finding.message()))
            .collect(Collectors.joining("\n"));
    return findings.size() <= MOST_FINDINGS
        ? shown
        : shown + "\n" + of("… and {0} more", findings.size() - MOST_FINDINGS);
  }
}
