package org.hydria.core;

import java.util.List;
import java.util.stream.Stream;
import org.hydria.core.text.Message;
import org.hydria.core.values.Values;

/**
 * A bundle that contributes to Hydria.
 *
 * @param own whether it is part of the product
 * @param services what it contributes, in words
 * @param faults why it, or a service of it, is not in use
 */
public record Plugin(
    String name, String version, boolean own, List<String> services, List<Message> faults) {
  /** Its name, and then each fault and service, indented. */
  public List<String> lines() {
    return Stream.concat(
            Stream.of((name + " " + version).strip() + (own ? " (built in)" : "")),
            Stream.concat(faults.stream().map(Message::toString), services.stream())
                .map(line -> "  " + line.replaceAll("\\s+", " ")))
        .map(Values::printable)
        .toList();
  }
}
