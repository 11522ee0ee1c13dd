package org.hydria.optimiser.services;

import static org.hydria.model.HydriaPackage.Literals.BARREL__PRICE;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Catalogue;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Product;
import org.hydria.core.calculation.Table;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.core.values.Works;
import org.hydria.model.Link;
import org.hydria.model.Manhole;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.PressureVessel;
import org.hydria.model.Pump;
import org.hydria.model.Sewer;
import org.hydria.model.Station;
import org.hydria.model.Tank;
import org.hydria.model.Valve;
import org.hydria.model.units.Unit;
import org.hydria.optimiser.Proposal;
import org.hydria.pumping.Duty;

/** Adds up quantities by item and price. */
final class Bill {
  private record Line(String item, String unit, double price) {}

  private final Map<Line, Double> quantities = new LinkedHashMap<>();
  private final Analysis analysis;

  Bill(Analysis analysis) {
    this.analysis = analysis;
  }

  /** The stretch's own price, or else its catalogue's; otherwise NaN. */
  static double priceOf(Stretch stretch, Analysis analysis) {
    double own = stretch.given(BARREL__PRICE);
    return own >= 0
        ? own
        : Product.of(stretch, analysis.contributions())
            .map(product -> product.price(analysis.design()))
            .orElse(Double.NaN);
  }

  static String labelOf(Stretch stretch) {
    return (stretch.material()
            + " "
            + new Catalogue.Size(stretch.nominalSize(), stretch.pressureClass(), stretch.diameter())
                .label())
        .strip();
  }

  /** The price is NaN where there is none. */
  void add(String item, String unit, double quantity, double price) {
    quantities.merge(new Line(item, unit, price), quantity, Double::sum);
  }

  /** Adds all that is to be built: existing pipes are left out. */
  Bill addDesign() {
    for (Link link : analysis.design().getLinks()) {
      if (link instanceof Pipe pipe && !pipe.isExisting() && !Proposal.isUnlaid(pipe)) {
        Pipes.stretches(pipe)
            .forEach(
                stretch ->
                    add(labelOf(stretch), "m", stretch.length(), priceOf(stretch, analysis)));
        pipe.getFittings()
            .forEach(
                fitting ->
                    count(
                        Objects.requireNonNullElse(fitting.getName(), "Fitting")
                            + ", "
                            + labelOf(Stretch.of(pipe)),
                        fitting.getCount()));
      } else if (link instanceof Sewer sewer) {
        add(
            "Sewer, bore " + size(sewer.getDiameter(), Unit.MILLIMETRE),
            "m",
            Works.length(sewer),
            Pipes.orNaN(sewer.getPrice()));
      } else if (link instanceof Valve valve) {
        count(valve.getKind() + ", bore " + size(valve.getDiameter(), Unit.MILLIMETRE), 1);
      } else if (link instanceof Pump) {
        count("Pump", 1);
      }
    }
    analysis.design().getNodes().forEach(this::addNode);
    analysis.design().getDevices().forEach(device -> count(Features.label(device.eClass()), 1));
    return this;
  }

  private void addNode(Node node) {
    if (node instanceof Station station) {
      count(
          "Pump with a motor of "
              + size(
                  Duty.governing(ElementRef.of(station), analysis.cases())
                      .map(duty -> duty.motor().si())
                      .orElse(null),
                  Unit.KILOWATT),
          station.getDutyPumps() + station.getStandbyPumps());
    } else if (node instanceof PressureVessel vessel) {
      count("Air vessel of " + size(vessel.getVolume(), Unit.LITRE), 1);
    } else if (node instanceof Manhole || node instanceof Tank) {
      count(Features.label(node.eClass()), 1);
    }
  }

  private void count(String item, int number) {
    add(item, "no.", number, Double.NaN);
  }

  private static String size(@Nullable Double value, Unit unit) {
    return value != null && Double.isFinite(value)
        ? Quantity.given(value, unit).toString()
        : "unknown";
  }

  /** The items whose cost is not known. */
  List<String> unpriced() {
    return quantities.entrySet().stream()
        .filter(line -> Double.isNaN(line.getValue() * line.getKey().price()))
        .map(line -> line.getKey().item())
        .toList();
  }

  Table table() {
    Table table =
        Table.of(
            "bill",
            "Bill of quantities",
            Column.words("item", "Item"),
            Column.number("quantity", "Quantity", Unit.NONE, 1),
            Column.words("unit", "Unit"),
            Column.number("price", "Price", Unit.NONE, 2),
            OptimumTables.COST);
    Comparator<Line> order =
        Comparator.comparing(Line::unit)
            .thenComparing(line -> line.item().replaceAll("\\d+(\\.\\d+)?", "#"))
            .thenComparing(
                line ->
                    line.item()
                        .replaceAll("(?<![\\d.])(\\d+)", "00000$1")
                        .replaceAll("0*(\\d{5})", "$1"));
    quantities.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(order))
        .forEach(
            line ->
                table.add(
                    line.getKey().item(),
                    line.getValue(),
                    line.getKey().unit(),
                    line.getKey().price(),
                    line.getValue() * line.getKey().price()));
    table.add(
        unpriced().isEmpty() ? "Total" : "Total of what is priced",
        Double.NaN,
        "",
        Double.NaN,
        total());
    return table;
  }

  double total() {
    return quantities.entrySet().stream()
        .mapToDouble(line -> line.getValue() * line.getKey().price())
        .filter(Double::isFinite)
        .sum();
  }
}
