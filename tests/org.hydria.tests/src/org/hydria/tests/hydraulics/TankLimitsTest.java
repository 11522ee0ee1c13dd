package org.hydria.tests.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.hydria.core.io.InputException;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Epanet;
import org.hydria.tests.support.Moment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several tanks that stand full or empty for a day must not end each other's steps. */
class TankLimitsTest {
  private static final Path TWO_FULL = Data.OWN.resolve("solver/two-full-tanks.inp");

  /** Every tank here is 10 m across and 3 m deep. */
  private static final double AREA = 25 * Math.PI;

  private static final long DAY = 86_400;

  @TempDir Path folder;

  @Test
  void twoFullTanksTakeNoMoreStepsThanInEpanet() throws InputException {
    NavigableMap<Long, Moment> period = Moment.period(TWO_FULL);
    assertTrue(period.size() <= 356, period.size() + " steps");
    assertTrue(period.values().stream().mapToInt(Moment::iterations).sum() < 3000);
    assertConserved(period, List.of("LOW", "HIGH"));
  }

  /**
   * The two agree until both tanks are full, after 3:00. From then on each level saws up and down,
   * out of step with the other's, by up to what the tank gives in one step of half an hour.
   */
  @Test
  void twoFullTanksKeepEpanetsLevels() throws Exception {
    NavigableMap<Long, Moment> ours = Moment.period(TWO_FULL);
    NavigableMap<Long, Moment> epanet = Epanet.periods(List.of(TWO_FULL)).get(TWO_FULL);
    for (String tank : List.of("LOW", "HIGH")) {
      String outlet = tank.equals("LOW") ? "P2" : "P5";
      double litres =
          epanet.values().stream().mapToDouble(each -> each.flow().get(outlet)).max().orElseThrow();
      for (long time = 0; time <= DAY; time += 3600) {
        assertEquals(
            epanet.get(time).head().get(tank),
            ours.get(time).head().get(tank),
            time <= 10_800 ? 0.001 : litres / 1000 * 1800 / AREA,
            tank + " at " + time);
      }
      assertEquals(meanHead(epanet, tank), meanHead(ours, tank), 0.05, tank);
    }
  }

  @Test
  void manyFullTanksStayNearlyFull() throws Exception {
    for (int count : List.of(2, 3, 8)) {
      assertNear(53, count, Moment.period(tanks(count, 2.9, 70, 4)));
    }
  }

  @Test
  void manyEmptyTanksStayNearlyEmpty() throws Exception {
    for (int count : List.of(2, 3, 8)) {
      assertNear(50, count, Moment.period(tanks(count, 0.1, 33, -4)));
    }
  }

  /**
   * Tanks at 50 m, each joined to one reservoir by a pipe of its own and to a junction that draws
   * from it, or feeds it, at about so many L/s.
   */
  private Path tanks(int count, double level, double reservoir, double demand) throws IOException {
    var text = new StringBuilder("[RESERVOIRS]\nR " + reservoir + "\n");
    for (int i = 0; i < count; i++) {
      text.append("[TANKS]\nT%s 50 %s 0 3 10 0\n".formatted(i, level))
          .append("[JUNCTIONS]\nJ%s 0 %s\n".formatted(i, demand * (1 + i / 10.0)))
          .append("[PIPES]\nA%s R T%s %s 100 120\n".formatted(i, i, 900 + 30 * i))
          .append("B%s T%s J%s 100 150 120\n".formatted(i, i, i));
    }
    text.append("[TIMES]\nDuration 24:00\nHydraulic Timestep 0:30\n[OPTIONS]\nUnits LPS\n[END]\n");
    return Files.writeString(folder.resolve("tanks.inp"), text);
  }

  /** No tank strays further than the largest demand, 6.8 L/s, takes it in one step. */
  private static void assertNear(double limit, int count, NavigableMap<Long, Moment> period) {
    assertTrue(period.size() <= 300 * count, period.size() + " steps for " + count + " tanks");
    List<String> tanks = IntStream.range(0, count).mapToObj(i -> "T" + i).toList();
    for (Moment moment : period.values()) {
      tanks.forEach(tank -> assertEquals(limit, moment.head().get(tank), 0.0068 * 1800 / AREA));
    }
    assertConserved(period, tanks);
  }

  /** What flowed into each tank over the day is what it gained, to 5 mm of its level. */
  private static void assertConserved(NavigableMap<Long, Moment> period, List<String> tanks) {
    for (String tank : tanks) {
      double entered = 0;
      for (Map.Entry<Long, Moment> step : period.headMap(DAY).entrySet()) {
        entered +=
            step.getValue().outflow().get(tank)
                / 1000
                * (period.higherKey(step.getKey()) - step.getKey());
      }
      double gained = AREA * (period.get(DAY).head().get(tank) - period.get(0L).head().get(tank));
      assertEquals(gained, entered, 0.005 * AREA, tank);
    }
  }

  private static double meanHead(NavigableMap<Long, Moment> period, String tank) {
    double sum = 0;
    for (long time : period.headMap(DAY).keySet()) {
      long next = period.higherKey(time);
      sum +=
          (period.get(time).head().get(tank) + period.get(next).head().get(tank))
              / 2
              * (next - time);
    }
    return sum / DAY;
  }
}
