package org.hydria.pumping.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Pump;
import org.hydria.model.Station;
import org.hydria.model.units.Unit;
import org.hydria.pumping.Duty;
import org.hydria.pumping.DutyPoint;
import org.hydria.sewage.Soundness;
import org.osgi.service.component.annotations.Component;

/**
 * Ranks the pumps of a user's catalogue for one station or pump, by the energy that a cubic metre
 * takes.
 */
@Component
public final class PumpRanking implements Calculation {
  private static final Parameter STATION =
      Parameter.elements(
          "station", Parameter.Kind.NODES, "Station", "Its id. It is needed if there are several.");
  private static final Parameter PUMP =
      Parameter.elements(
          "pump",
          Parameter.Kind.LINKS,
          "Or pump",
          "The id of a pump of the network, in place of a station.");
  private static final Parameter CATALOGUE =
      Parameter.elements(
          "catalogue",
          Parameter.Kind.FILE,
          "Pump catalogue",
          "A CSV with a row for each point: model, flow_lps or flow_m3h, head_m, and if known efficiency_percent, npsh_m and price.");
  private static final Parameter MODEL =
      Parameter.text(
          "model",
          Message.of("Pump to install"),
          Message.of(
              "The model to plot and to give to the station. By default the first that suits."));

  @Override
  public String id() {
    return "pumps";
  }

  @Override
  public Message title() {
    return Message.of("Choose a Pump");
  }

  @Override
  public Message summary() {
    return Message.of("Ranks the pumps of your own catalogue for a station or a pump.");
  }

  @Override
  public Scope scope() {
    return Scope.PROPOSES_EDIT;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(STATION, PUMP, CATALOGUE, MODEL);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    Element plant = plantOf(analysis.design(), arguments);
    List<Finding> findings = new ArrayList<>();
    List<PumpList.Offer> offers =
        arguments.file(CATALOGUE, path -> PumpList.read(path, findings)).orElseThrow();
    Optional<Duty> governing = Duty.governing(ElementRef.of(plant), analysis.cases());
    if (plant instanceof Station && governing.isEmpty()) {
      return Outcome.unsolved(Soundness.obstacles(analysis.cases()));
    }
    List<PumpTrial> trials =
        offers.stream()
            .map(
                offer ->
                    plant instanceof Pump pump
                        ? PumpTrial.inNetwork(offer, pump, analysis)
                        : PumpTrial.inStation(offer, governing.orElseThrow()))
            .sorted(
                Comparator.comparing((PumpTrial trial) -> !trial.faults().isEmpty())
                    .thenComparing(trial -> trial.offer().efficiency().isEmpty())
                    .thenComparingDouble(PumpTrial::energy))
            .toList();
    Optional<String> wanted = arguments.text(MODEL);
    Optional<PumpTrial> chosen =
        trials.stream()
            .filter(
                trial -> wanted.map(trial.offer().model()::equals).orElse(trial.faults().isEmpty()))
            .findFirst();
    if (chosen.isEmpty() && wanted.isPresent()) {
      throw new UsageException(Message.of("The catalogue has no model “{0}”", wanted.get()));
    } else if (chosen.isEmpty()) {
      findings.add(
          Finding.error(
              "station.no-pump",
              plant,
              Message.of("{0}: no pump of the catalogue suits it", Features.named(plant))));
    }
    chosen.ifPresent(trial -> findings.addAll(trial.faults()));
    Outcome outcome = tabulate(trials, findings);
    return chosen
        .map(
            trial ->
                outcome
                    .plotting(trial.plots().get())
                    .offering(PumpInstaller.installing(trial.offer(), plant)))
        .orElse(outcome);
  }

  /** The station or the pump that is named, or else the design's only one. Stations come first. */
  private static Element plantOf(Design design, Arguments arguments) {
    List<Element> plants = new ArrayList<>(arguments.elements(PUMP, design, Pump.class));
    List<Pump> pumps = Designs.only(Pump.class, design.getLinks());
    List<Station> stations = Designs.only(Station.class, design.getNodes());
    Optional<String> id = arguments.text(STATION);
    if (id.isPresent()) {
      Stream.<Element>concat(stations.stream(), pumps.stream())
          .filter(each -> id.get().equals(each.getId()))
          .findFirst()
          .ifPresentOrElse(
              plants::add, () -> plants.addAll(arguments.elements(STATION, design, Station.class)));
    } else if (plants.isEmpty()) {
      plants.addAll(stations.isEmpty() ? pumps : stations);
    }
    if (plants.size() != 1 || arguments.text(CATALOGUE).isEmpty()) {
      throw new UsageException(Message.of("Name one station or pump, and a pump catalogue"));
    }
    return plants.get(0);
  }

  private static Table table(List<PumpTrial> trials) {
    Table table =
        Table.of(
            "ranking",
            "Pumps on offer",
            Column.text("model", "Model"),
            Column.words("suits", "Suits"),
            StationTables.FLOW,
            StationTables.HEAD,
            StationTables.EFFICIENCY,
            Column.number("energy_kwh_per_m3", "Energy (kWh/m³)", Unit.NONE),
            StationTables.MOTOR,
            StationTables.NPSH,
            Column.number("price", "Price", Unit.NONE, 0),
            Column.words("remark", "Remark"));
    for (PumpTrial trial : trials) {
      DutyPoint point = trial.point();
      String remark =
          trial.faults().stream()
              .map(fault -> fault.message().toString())
              .findFirst()
              .orElse(
                  trial.offer().efficiency().isEmpty()
                      ? "It has no efficiency curve, so the station's efficiency is taken"
                      : "");
      table.add(
          trial.offer().model(),
          trial.faults().isEmpty() ? "yes" : "no",
          point.flow(),
          point.head(),
          point.efficiency(),
          trial.energy(),
          trial.motor(),
          trial.npshMargin(),
          trial.offer().price(),
          remark);
    }
    return table;
  }

  private static Outcome tabulate(List<PumpTrial> trials, List<Finding> findings) {
    return Outcome.of(List.of(table(trials)), findings)
        .explainedBy(
            model ->
                trials.stream()
                    .filter(trial -> trial.offer().model().equals(model))
                    .flatMap(trial -> trial.steps().stream())
                    .toList());
  }
}
