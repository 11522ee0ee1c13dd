package org.hydria.scenarios;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.text.Message;
import org.hydria.model.DemandLevel;
import org.hydria.model.Design;
import org.hydria.model.Scenario;
import org.hydria.model.TankLevels;
import org.hydria.model.Timing;
import org.osgi.service.component.annotations.Component;

/** Adds the static, peak-hour and peak-day scenarios that the design doesn't have yet. */
@Component(service = Calculation.class)
public final class StandardScenarios extends ScenarioMaker {
  public StandardScenarios() {
    super(
        "add-scenarios",
        "Add Static and Peak Scenarios",
        "Adds the static, peak-hour and peak-day scenarios.");
  }

  @Override
  void make(Design design, Arguments arguments) {
    Set<String> taken =
        design.getScenarios().stream().map(Scenario::getId).collect(Collectors.toSet());
    if (taken.containsAll(List.of("static", "peak-hour", "peak-day"))) {
      throw new UsageException(Message.of("The design has these scenarios already"));
    }
    if (!taken.contains("static")) {
      Scenario atRest = add(design, "static", "No demand, and the tanks full.");
      atRest.setTiming(Timing.SNAPSHOT);
      atRest.setDemandFactor(0.0);
      atRest.setTankLevels(TankLevels.HIGHEST);
    }
    if (!taken.contains("peak-hour")) {
      Scenario hour = add(design, "peak-hour", "The peak hour, with the tanks at their lowest.");
      hour.setTiming(Timing.SNAPSHOT);
      hour.setDemandLevel(DemandLevel.PEAK_HOUR);
      hour.setTankLevels(TankLevels.LOWEST);
    }
    if (!taken.contains("peak-day")) {
      add(design, "peak-day", "The peak day.").setDemandLevel(DemandLevel.PEAK_DAY);
    }
  }
}
