package org.hydria.scenarios;

import static org.hydria.model.HydriaPackage.Literals.LINK__CLOSED;

import java.util.List;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.edit.Elements;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.Scenario;
import org.osgi.service.component.annotations.Component;

/** Adds a scenario in which some links are closed. */
@Component(service = Calculation.class)
public final class OutageScenario extends ScenarioMaker {
  private static final Parameter LINKS =
      Parameter.elements(
          "link", Parameter.Kind.LINKS, "Links", "The links that are out, separated by commas.");

  public OutageScenario() {
    super("add-outage", "Add Pipe-Out Scenario", "Adds a scenario with some links closed.", LINKS);
  }

  @Override
  void make(Design design, Arguments arguments) {
    List<Link> links = arguments.requiredElements(LINKS, design, Link.class);
    Scenario outage = add(design, "out", "With {0} out.", links);
    links.forEach(link -> Elements.override(outage, link, LINK__CLOSED, "true"));
  }
}
