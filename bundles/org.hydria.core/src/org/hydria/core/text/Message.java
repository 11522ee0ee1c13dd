package org.hydria.core.text;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A sentence with its values. The pattern marks them {0} to {9}. Values are put in as they are, so
 * a user's text is never read as a pattern.
 */
public record Message(String pattern, List<Object> values) {
  private static final int MOST_LISTED = 8;

  public Message {
    values = List.copyOf(values);
  }

  public static Message of(String pattern, @Nullable Object... values) {
    List<Object> given = new ArrayList<>();
    for (Object value : values) {
      given.add(value == null ? "" : value);
    }
    return new Message(pattern, given);
  }

  /** Names separated by commas, cut short with a count when there are many. */
  public static Message list(List<String> names) {
    String shown = String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)));
    return names.size() <= MOST_LISTED
        ? of("{0}", shown)
        : of("{0} and {1} more", shown, names.size() - MOST_LISTED);
  }

  @Override
  public String toString() {
    var text = new StringBuilder();
    for (int at = 0; at < pattern.length(); at++) {
      int index = placeholderAt(at);
      if (index < 0) {
        text.append(pattern.charAt(at));
      } else {
        text.append(values.get(index));
        at += 2;
      }
    }
    return text.toString();
  }

  private int placeholderAt(int at) {
    if (pattern.charAt(at) != '{' || at + 2 >= pattern.length() || pattern.charAt(at + 2) != '}') {
      return -1;
    }
    int index = Character.digit(pattern.charAt(at + 1), 10);
    return index < values.size() ? index : -1;
  }
}
