package org.hydria.hydraulics.services;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.hydria.core.values.Works;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Pipe;
import org.hydria.model.PressureVessel;
import org.hydria.model.Pump;
import org.hydria.model.Reservoir;
import org.hydria.model.Tank;
import org.hydria.model.Valve;
import org.osgi.service.component.annotations.Component;

/**
 * Every node and link is of a kind that the solver or the works know. A plug-in's own kind is not.
 */
@Component(service = InputCheck.class)
public final class KindCheck implements InputCheck {
  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    Stream.<Element>concat(design.getNodes().stream(), design.getLinks().stream())
        .filter(part -> !isSolved(part) && !Works.isPart(part))
        .forEach(
            part ->
                findings.accept(
                    Finding.error(
                        "data.unknown-kind",
                        part,
                        Message.of(
                            "{0} is of a kind that the solver doesn't know, so the network is not solved",
                            Features.named(part)))));
  }

  private static boolean isSolved(Element part) {
    return part instanceof Pipe
        || part instanceof Junction
        || part instanceof Reservoir
        || part instanceof Tank
        || part instanceof PressureVessel
        || part instanceof Pump
        || part instanceof Valve;
  }
}
