package org.hydria.checks;

import java.util.function.Consumer;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.Options;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The friction law is installed, and pressure-driven demand has a range to work over. */
@Component
public final class OptionsCheck implements InputCheck {
  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    Options options = design.getOptions();
    if (FrictionLaw.find(contributions, options.getFrictionLaw()).isEmpty()) {
      findings.accept(
          Finding.error(
              "data.unknown-law",
              options,
              Message.of(
                  "The friction law “{0}” is not installed. These are: {1}",
                  options.getFrictionLaw(),
                  Message.list(
                      contributions.all(FrictionLaw.class).stream()
                          .map(FrictionLaw::id)
                          .toList()))));
    }
    double none = Pipes.orNaN(options.getNoDeliveryPressure());
    double full = Pipes.orNaN(options.getFullDeliveryPressure());
    if (options.isPressureDriven() && full <= none) {
      findings.accept(
          Finding.error(
              "data.impossible",
              options,
              Message.of(
                  "The pressure for full delivery, {0}, must be above that for none, {1}",
                  Quantity.given(full, Unit.METRE), Quantity.given(none, Unit.METRE))));
    }
  }
}
