package org.hydria.scenarios;

import static org.hydria.model.HydriaPackage.Literals.LINK__CLOSED;

import java.util.List;
import java.util.stream.Stream;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.edit.Elements;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Scenario;
import org.hydria.model.Store;
import org.osgi.service.component.annotations.Component;

/** Adds a scenario in which chosen tanks or reservoirs alone feed the network. */
@Component(service = Calculation.class)
public final class SourceScenario extends ScenarioMaker {
  private static final Parameter SOURCES =
      Parameter.elements(
          "node",
          Parameter.Kind.NODES,
          "Sources",
          "The tanks or reservoirs that feed, separated by commas. Their links are opened, and the others' closed.");

  public SourceScenario() {
    super(
        "add-source",
        "Add Other-Source Scenario",
        "Adds a scenario in which chosen sources alone feed the network.",
        SOURCES);
  }

  @Override
  void make(Design design, Arguments arguments) {
    List<Node> sources =
        arguments.requiredElements(SOURCES, design, Store.class).stream()
            .map(Node.class::cast)
            .toList();
    Scenario scenario = add(design, "from", "Fed from {0} alone.", sources);
    for (Link link : design.getLinks()) {
      List<Node> stores =
          Stream.of(link.getFrom(), link.getTo()).filter(Store.class::isInstance).toList();
      boolean closed = !sources.containsAll(stores);
      if (!stores.isEmpty() && closed != link.isClosed()) {
        Elements.override(scenario, link, LINK__CLOSED, String.valueOf(closed));
      }
    }
  }
}
