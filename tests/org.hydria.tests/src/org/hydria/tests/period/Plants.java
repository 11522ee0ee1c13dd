package org.hydria.tests.period;

import org.hydria.tests.support.Net;

/** One town, supplied by a station or by a pump. */
final class Plants {
  private Plants() {}

  /** Tank T, with its top at 56 m, feeds 10 L/s for two days. */
  private static Net town() {
    return new Net()
        .tank("T", 50, 3)
        .junction("J", 0, 10)
        .pipe("P", "T", "J")
        .on("times")
        .with("duration", 48);
  }

  static Net station() {
    return town()
        .add("Station", "PS")
        .with("suctionLevel", 10, "liquid", "water", "flow", 12)
        .main("M", "PS", "T")
        .on("node/PS");
  }

  static Net pump() {
    return town()
        .reservoir("W", 10)
        .junction("OUT", 10, 0)
        .pipe("M", "OUT", "T")
        .curve("C", "pump", 15, 50)
        .pump("PU", "W", "OUT")
        .with("curve", "C");
  }

  static Net switched(Net net, String link, double low, double high) {
    return net.add("Control", "on")
        .with("link", link, "node", "T", "level", low)
        .add("Control", "off")
        .with("link", link, "command", "close", "trigger", "above", "node", "T", "level", high);
  }
}
