package org.hydria.tests.support;

import java.util.List;
import java.util.Random;

/** Looped networks with several sources, made from a seed. */
public final class RandomNets {
  public static final List<String> LAWS =
      List.of(
          "swamee-jain",
          "colebrook-white",
          "explicit-colebrook",
          "generalised-manning",
          "hazen-williams",
          "chezy-manning");

  private RandomNets() {}

  /** A tree of up to 40 nodes, with some pipes added across it. */
  public static Net of(long seed) {
    var random = new Random(seed);
    var net = new Net().on("options").with("frictionLaw", LAWS.get(random.nextInt(LAWS.size())));
    int nodes = random.nextInt(3, 40);
    for (int node = 0; node < nodes; node++) {
      if (node == 0 || random.nextInt(12) == 0) {
        net.reservoir("N" + node, random.nextInt(90, 120));
      } else {
        net.junction(
            "N" + node,
            random.nextInt(40),
            random.nextInt(4) == 0 ? 0 : random.nextInt(300) / 100.0);
      }
    }
    for (int link = 1; link < nodes * 1.4; link++) {
      int to = link < nodes ? link : random.nextInt(1, nodes);
      net.pipe("P" + link, "N" + random.nextInt(to), "N" + to)
          .with(
              "length",
              random.nextInt(1, 900),
              "diameter",
              random.nextInt(80, 400),
              "minorLoss",
              random.nextInt(3) * random.nextInt(5));
    }
    return net;
  }
}
