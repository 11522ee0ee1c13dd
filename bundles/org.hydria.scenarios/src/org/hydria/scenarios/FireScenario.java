package org.hydria.scenarios;

import java.util.List;
import java.util.Objects;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.text.Message;
import org.hydria.model.Design;
import org.hydria.model.Draw;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Junction;
import org.hydria.model.Scenario;
import org.hydria.model.TankLevels;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Adds a scenario in which some hydrants are open. */
@Component(service = Calculation.class)
public final class FireScenario extends ScenarioMaker {
  private static final double USUAL_HYDRANT = 0.005;
  private static final Parameter NODES =
      Parameter.elements(
          "node",
          Parameter.Kind.NODES,
          "Hydrants",
          "The junctions that draw, separated by commas.");
  private static final Parameter FLOW =
      Parameter.number(
          "flow",
          Unit.LITRE_PER_SECOND,
          Message.of("Flow"),
          Message.of("At each, in L/s. By default its required fire flow, or else 5."));

  public FireScenario() {
    super(
        "add-fire",
        "Add Fire Scenario",
        "Adds a scenario with hydrants open and the tanks at their lowest.",
        NODES,
        FLOW);
  }

  @Override
  void make(Design design, Arguments arguments) {
    List<Junction> hydrants = arguments.requiredElements(NODES, design, Junction.class);
    Scenario fire = add(design, "fire", "A fire at {0}, with the tanks at their lowest.", hydrants);
    fire.setTankLevels(TankLevels.LOWEST);
    for (Junction hydrant : hydrants) {
      Draw draw = HydriaFactory.eINSTANCE.createDraw();
      draw.setNode(hydrant);
      draw.setFlow(
          arguments
              .number(FLOW)
              .orElse(Objects.requireNonNullElse(hydrant.getFireFlow(), USUAL_HYDRANT)));
      fire.getDraws().add(draw);
    }
  }
}
