package org.hydria.storage;

import java.util.function.Consumer;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.model.Design;
import org.hydria.model.EmergencyKind;
import org.hydria.model.Tank;
import org.osgi.service.component.annotations.Component;

/** A fire has a flow or a hydrant. */
@Component(service = InputCheck.class)
public final class EmergencyCheck implements InputCheck {
  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    Designs.only(Tank.class, design.getNodes()).stream()
        .flatMap(tank -> tank.getEmergencies().stream())
        .filter(
            fire ->
                fire.getKind() == EmergencyKind.FIRE
                    && fire.getNode() == null
                    && fire.getFlow() == null)
        .forEach(
            fire ->
                findings.accept(
                    Finding.error(
                        "data.missing",
                        fire,
                        Message.of("{0} needs a flow or a hydrant", Features.named(fire)))));
  }
}
