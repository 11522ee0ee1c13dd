package org.hydria.scenarios;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.text.Message;
import org.hydria.model.Design;
import org.hydria.model.Draw;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Junction;
import org.hydria.model.Scenario;
import org.hydria.model.TankLevels;
import org.hydria.model.Timing;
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

  private static final Parameter START =
      Parameter.text(
          "start",
          Message.of("Opens at"),
          Message.of(
              "When the hydrants open, as hours from the start, such as 19:00. With it the scenario is a period."));
  private static final Parameter HOURS =
      Parameter.text(
          "hours",
          Message.of("Lasts"),
          Message.of("How long they stay open, such as 2:00. It is needed with a start."));

  public FireScenario() {
    super(
        "add-fire",
        "Add Fire Scenario",
        "Adds a scenario with hydrants open: with the tanks at their lowest, or for some hours of the period.",
        NODES,
        FLOW,
        START,
        HOURS);
  }

  @Override
  void make(Design design, Arguments arguments) {
    List<Junction> hydrants = arguments.requiredElements(NODES, design, Junction.class);
    Optional<Long> start = arguments.time(START);
    Optional<Long> hours = arguments.time(HOURS).filter(seconds -> seconds > 0);
    if (start.isPresent() != hours.isPresent()) {
      throw new UsageException(
          Message.of("A fire in a period needs both its start and how long it lasts"));
    }
    Scenario fire =
        add(
            design,
            "fire",
            start.isPresent()
                ? "A fire at {0}, during the period."
                : "A fire at {0}, with the tanks at their lowest.",
            hydrants);
    fire.setTiming(start.isPresent() ? Timing.PERIOD : Timing.SNAPSHOT);
    fire.setTankLevels(start.isPresent() ? TankLevels.AS_GIVEN : TankLevels.LOWEST);
    for (Junction hydrant : hydrants) {
      Draw draw = HydriaFactory.eINSTANCE.createDraw();
      draw.setNode(hydrant);
      start.ifPresent(seconds -> draw.setStart((double) seconds));
      hours.ifPresent(seconds -> draw.setDuration((double) seconds));
      draw.setFlow(
          arguments
              .number(FLOW)
              .orElse(Objects.requireNonNullElse(hydrant.getFireFlow(), USUAL_HYDRANT)));
      fire.getDraws().add(draw);
    }
  }
}
