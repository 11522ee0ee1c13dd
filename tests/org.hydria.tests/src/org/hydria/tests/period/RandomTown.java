package org.hydria.tests.period;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A pumped town made from a seed, as the text of an EPANET file. Pump PU lifts from well W through
 * pipe MAIN to tank T, or into the town with the tank beyond it. Levels, a rule, the clock or
 * nothing switch it. Some towns have an upper zone on a booster, or a lower one behind a valve.
 */
final class RandomTown {
  private static final int[] BORES = {80, 100, 100, 125, 150, 150, 200};

  private final Random random;
  private final Map<String, StringBuilder> sections = new LinkedHashMap<>();
  private final boolean throughTank;
  private double demand;

  RandomTown(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    Stream.of(
            "JUNCTIONS",
            "RESERVOIRS",
            "TANKS",
            "PIPES",
            "PUMPS",
            "VALVES",
            "PATTERNS",
            "CURVES",
            "CONTROLS",
            "RULES")
        .forEach(name -> sections.put(name, new StringBuilder()));
    throughTank = random.nextInt(3) > 0;
    addPattern();
    int junctions = random.nextInt(4, 12);
    addStreets(junctions);
    if (random.nextInt(4) == 0) {
      addUpperZone();
    }
    if (random.nextInt(4) == 0) {
      addLowerZone();
    }
    addSupply(junctions);
  }

  /** Whether the main ends at the tank, as a station's must. */
  boolean fillsTankDirectly() {
    return throughTank;
  }

  String text(int hours) {
    var text = new StringBuilder();
    sections.forEach((name, lines) -> text.append("[" + name + "]\n").append(lines));
    return text
        + "[TIMES]\nDuration "
        + hours
        + "\n[OPTIONS]\nUnits LPS\nAccuracy 0.000001\nTrials 400\n[END]\n";
  }

  private void addPattern() {
    double swing = random.nextDouble(0.3, 0.9);
    int peak = random.nextInt(8, 22);
    for (int hour = 0; hour < 24; hour++) {
      add(
          "PATTERNS",
          "DAY",
          1 + swing * Math.cos(2 * Math.PI * (hour - peak) / 24) + random.nextDouble(-0.05, 0.05));
    }
  }

  private void addStreets(int junctions) {
    for (int i = 1; i <= junctions; i++) {
      addJunction("J" + i, random.nextDouble(95, 124), random.nextDouble(0.3, 2.2));
      if (i > 1) {
        addPipe("P" + i, "J" + random.nextInt(1, i), "J" + i, BORES[random.nextInt(BORES.length)]);
      }
    }
    for (int loop = random.nextInt(3); loop > 0; loop--) {
      int far = random.nextInt(3, junctions + 1);
      addPipe("L" + loop, "J" + random.nextInt(1, far), "J" + far, 100);
    }
  }

  private void addUpperZone() {
    double flow = random.nextDouble(0.5, 2);
    addJunction("UP", 152, flow);
    add("JUNCTIONS", "BOUT", 115, 0);
    add("TANKS", "HIGH", 180, 2, 0.2, 3, random.nextDouble(4, 7), 0);
    add("CURVES", "CB", flow * random.nextDouble(1, 2.2), 40);
    add("PUMPS", "BOOST", "J1", "BOUT", "HEAD CB");
    addPipe("RISE", "BOUT", "HIGH", 100);
    addPipe("DOWN", "HIGH", "UP", 100);
    add(
        "CONTROLS",
        "LINK BOOST OPEN IF NODE HIGH BELOW 1.6\nLINK BOOST CLOSED IF NODE HIGH ABOVE 2.8");
  }

  private void addLowerZone() {
    add("JUNCTIONS", "VOUT", 70, 0);
    addJunction("LOW", 68, random.nextDouble(0.5, 2));
    add("VALVES", "PRV", "J2", "VOUT", 100, "PRV", random.nextDouble(20.5, 35), 0);
    addPipe("LOWER", "VOUT", "LOW", 80);
  }

  private void addSupply(int junctions) {
    double top = random.nextDouble(3.5, 5);
    double volume = 86.4 * demand * random.nextDouble(0.2, 1);
    add("RESERVOIRS", "W", 100);
    add("JUNCTIONS", "OUT", 100, 0);
    add(
        "TANKS",
        "T",
        150,
        top * random.nextDouble(0.4, 0.9),
        0.2,
        top,
        Math.sqrt(4 * volume / top / Math.PI),
        0);
    add("PUMPS", "PU", "W", "OUT", "HEAD C");
    addPipe("MAIN", "OUT", throughTank ? "T" : "J" + junctions, 200);
    addPipe("FEED", "T", "J1", random.nextBoolean() ? 150 : 200);
    double low = top * random.nextDouble(0.45, 0.7);
    double high = top * random.nextDouble(0.85, 0.97);
    int operation = random.nextInt(5);
    if (operation < 2) {
      add(
          "CONTROLS",
          "LINK PU OPEN IF NODE T BELOW",
          low,
          "\nLINK PU CLOSED IF NODE T ABOVE",
          high);
    } else if (operation == 2) {
      add("RULES", "RULE 1\nIF TANK T LEVEL BELOW", low, "\nTHEN PUMP PU STATUS IS OPEN");
      add("RULES", "RULE 2\nIF TANK T LEVEL ABOVE", high, "\nTHEN PUMP PU STATUS IS CLOSED");
    } else if (operation == 3) {
      add(
          "CONTROLS",
          "LINK PU CLOSED AT CLOCKTIME",
          random.nextInt(13, 19),
          "\nLINK PU OPEN AT CLOCKTIME",
          random.nextInt(19, 24));
    }
    add("CURVES", "C", demand * random.nextDouble(0.7, 1.9), 56);
  }

  private void addJunction(String id, double elevation, double litres) {
    demand += litres;
    add("JUNCTIONS", id, elevation, litres, "DAY");
  }

  private void addPipe(String id, String from, String to, int bore) {
    add("PIPES", id, from, to, random.nextInt(100, 700), bore, random.nextInt(110, 146));
  }

  private void add(String section, Object... cells) {
    sections
        .get(section)
        .append(
            Stream.of(cells)
                .map(
                    cell ->
                        cell instanceof Double number
                            ? String.format(Locale.ROOT, "%.3f", number)
                            : cell.toString())
                .collect(Collectors.joining(" ")))
        .append('\n');
  }
}
