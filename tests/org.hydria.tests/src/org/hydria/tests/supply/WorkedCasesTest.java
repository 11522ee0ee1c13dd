package org.hydria.tests.supply;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydria.core.explain.Explainer;
import org.hydria.core.io.InputException;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.demand.Demands;
import org.hydria.model.Design;
import org.hydria.model.Junction;
import org.hydria.model.Use;
import org.hydria.tests.support.Calculated;
import org.hydria.tests.support.Data;
import org.hydria.tests.support.Installed;
import org.hydria.tests.support.Net;
import org.junit.jupiter.api.Test;

/** The village exercise and the Sikinos study, against their published figures. */
class WorkedCasesTest {
  private static void assertPublished(double expected, double actual) {
    assertEquals(expected, actual, 0.005 * expected);
  }

  private static Calculated village(String id, String... arguments) throws InputException {
    return Calculated.of(Installed.read(Data.VILLAGE), id, arguments);
  }

  @Test
  void theVillageMainAndItsSpareCapacity() throws InputException {
    Design design = Installed.read(Data.VILLAGE);
    assertEquals(List.of(), Installed.analyse(design).findings());
    Map<String, Double> steps = new HashMap<>();
    Calculated.steps(Explainer.all(Installed.analyse(design).base(), ElementRef.parse("link/S-K")))
        .forEach(step -> steps.put(step.name().toString(), step.si()));
    Map.of("β", 0.3101, "γ", 0.01333, "N", 0.01202)
        .forEach((name, value) -> assertPublished(value, steps.get(name)));

    ((Use) Net.find(design, "use/tourists")).setCount(0.0);
    Calculated spare = Calculated.of(design, "capacity");
    assertPublished(6.844, spare.number("aqueducts", "capacity_lps", "T"));
    assertEquals(775, spare.number("capacity", "more_users", "T", "tourists"));
    assertPublished(115_251, spare.number("capacity", "yearly_m3", "T", "tourists"));
  }

  @Test
  void theVillagesDemandFireFlowAndReserve() throws InputException {
    assertPublished(
        1.303, village("demand").number("demand-by-use", "demand_lps", "A", "tourists"));
    assertEquals(950, village("demand").number("demand", "equivalent_length_m", "A"));
    assertPublished(
        19.45,
        village("fireflow", "min-pressure", "20", "node", "K")
            .number("fireflow", "available_lps", "K"));
    Calculated storage = village("storage");
    Map.of("Forest fire", 105.0, "Two hydrants in the town", 144.0, "The main is out", 147.8)
        .forEach(
            (name, volume) ->
                assertPublished(volume, storage.number("emergencies", "volume_m3", "T", name)));
    assertPublished(147.8, storage.number("storage", "reserve_m3", "T"));
  }

  @Test
  void sikinosDerivesItsDemandsFromLengths() throws InputException {
    Design design = Installed.read(Data.SIKINOS);
    Designs.only(Junction.class, design.getNodes())
        .forEach(junction -> assertEquals(0, Demands.typed(junction)));
    Calculated demand = Calculated.of(design, "demand", "scenario", "peak");
    List<Map<String, String>> published = Data.rows(Data.OWN.resolve("sikinos/expected/nodes.csv"));
    assertEquals(35, published.size());
    for (Map<String, String> row : published) {
      assertEquals(
          Data.number(row, "demand_lps"),
          demand.number("demand", "demand_lps", row.get("id")),
          0.01,
          row.get("id"));
      assertEquals(
          Data.number(row, "equivalent_length_m"),
          demand.number("demand", "equivalent_length_m", row.get("id")),
          0.01,
          row.get("id"));
    }
  }

  @Test
  void theSikinosDrainGivesItsFourVelocities() throws InputException {
    double[] velocities =
        Calculated.of(Installed.read(Data.SIKINOS), "storage")
            .cells("drains", "velocity_mps", "ΔΞ")
            .stream()
            .mapToDouble(Double.class::cast)
            .toArray();
    assertArrayEquals(new double[] {2.87, 2.82, 2.73, 2.65}, velocities, 0.01);
  }
}
