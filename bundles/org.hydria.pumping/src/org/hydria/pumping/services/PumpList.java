package org.hydria.pumping.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.check.Finding;
import org.hydria.core.io.CsvSheet;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import org.hydria.core.values.Pipes;
import org.hydria.hydraulics.PumpType;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.model.units.Unit;

/** Reads a table of pumps that the user supplies: a row for each point of each model's curves. */
final class PumpList {
  private static final List<String> NUMBERS =
      List.of(
          "flow_lps",
          "flow_m3_h",
          "flow_m3h",
          "head_m",
          "efficiency_percent",
          "efficiency",
          "npsh_m",
          "price");

  /** A model with its curves' points by flow. The price is NaN where none is given. */
  record Offer(
      String model,
      SortedMap<Double, Double> head,
      SortedMap<Double, Double> efficiency,
      SortedMap<Double, Double> npsh,
      double price) {
    PumpType type() {
      return PumpType.of(lines(head).orElseThrow(), lines(efficiency), lines(npsh));
    }
  }

  private PumpList() {}

  static List<Offer> read(Path path, List<Finding> notes) throws InputException {
    CsvSheet sheet = CsvSheet.read(path, List.of("model", "head_m"), notes);
    String flowColumn =
        NUMBERS.stream()
            .limit(3)
            .filter(sheet::has)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        path, Message.of("there is no column flow_lps or flow_m3h")));
    sheet.learnDecimalMark(NUMBERS);
    Map<String, List<CsvSheet.Row>> byModel = new LinkedHashMap<>();
    String model = "";
    for (CsvSheet.Row row : sheet.rows()) {
      // A spreadsheet often names the model on its first row alone.
      model = row.text("model").isEmpty() ? model : row.text("model");
      if (model.isEmpty()) {
        throw row.fault(Message.of("the row names no model"));
      }
      byModel.computeIfAbsent(model, key -> new ArrayList<>()).add(row);
    }
    List<Offer> offers = new ArrayList<>();
    for (Map.Entry<String, List<CsvSheet.Row>> rows : byModel.entrySet()) {
      offers.add(
          offer(
              rows.getKey(),
              rows.getValue(),
              flowColumn,
              sheet.has("efficiency") ? "efficiency" : "efficiency_percent"));
    }
    if (offers.isEmpty()) {
      throw new InputException(path, Message.of("it lists no pump"));
    }
    notes.addAll(sheet.unusedNote("They are left out"));
    return offers;
  }

  private static Offer offer(
      String model, List<CsvSheet.Row> rows, String flowColumn, String efficiencyColumn)
      throws InputException {
    var offer =
        new Offer(
            model,
            new TreeMap<>(),
            new TreeMap<>(),
            new TreeMap<>(),
            Pipes.orNaN(rows.get(0).number("price", Unit.NONE)));
    for (CsvSheet.Row row : rows) {
      double flow =
          Pipes.orNaN(
              row.number(
                  flowColumn,
                  flowColumn.equals("flow_lps")
                      ? Unit.LITRE_PER_SECOND
                      : Unit.CUBIC_METRE_PER_HOUR));
      double head = Pipes.orNaN(row.number("head_m", Unit.METRE));
      double efficiency = Pipes.orNaN(row.number(efficiencyColumn, Unit.PERCENT));
      double npsh = Pipes.orNaN(row.number("npsh_m", Unit.METRE));
      if (!(flow >= 0 && head >= 0) || npsh < 0 || efficiency < 0 || efficiency > 1) {
        throw row.fault(
            Message.of(
                "a point needs a flow and a head, no negative value, and an efficiency of at most 100 %"));
      } else if (offer.head().containsKey(flow)) {
        throw row.fault(Message.of("{0} has a point at this flow already", model));
      }
      offer.head().put(flow, head);
      offer.efficiency().put(flow, efficiency);
      offer.npsh().put(flow, npsh);
    }
    Stream.of(offer.efficiency(), offer.npsh())
        .forEach(points -> points.values().removeIf(value -> value.isNaN()));
    // Some pumps' head first rises from shut-off. They can't run steadily there, so that part is
    // left out.
    double peak =
        Collections.max(
                offer.head().entrySet(),
                Map.Entry.<Double, Double>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey()))
            .getKey();
    if (peak < offer.head().lastKey()) {
      offer.head().headMap(peak).clear();
    }
    requireShape(offer, rows.get(0));
    return offer;
  }

  private static void requireShape(Offer offer, CsvSheet.Row first) throws InputException {
    List<Double> heads = List.copyOf(offer.head().values());
    if (IntStream.range(1, heads.size()).anyMatch(i -> heads.get(i) >= heads.get(i - 1))
        || offer.head().lastKey() == 0
        || heads.get(0) == 0) {
      throw first.fault(
          Message.of(
              "the head of {0} must be above zero and fall as its flow rises", offer.model()));
    } else if (!offer.efficiency().isEmpty()
        && Collections.max(offer.efficiency().values()) <= 0.01) {
      throw first.fault(
          Message.of("the efficiency of {0} never passes 1 %. Give it in percent", offer.model()));
    }
  }

  private static Optional<Polyline> lines(SortedMap<Double, Double> points) {
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Polyline(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray()));
  }
}
