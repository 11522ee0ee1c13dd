package org.hydria.core.friction;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.Contributions;
import org.hydria.core.text.Message;

/**
 * A law of friction in a full pipe. Contribute one as an OSGi service, and models can choose it by
 * its id.
 */
public interface FrictionLaw {
  /** The property of a pipe's wall that a law reads. */
  enum Coefficient {
    /** The equivalent sand roughness, in m. */
    ROUGHNESS,
    HAZEN_WILLIAMS,
    MANNING
  }

  /** The name that models store. It must never change. */
  String id();

  Message title();

  Coefficient coefficient();

  /** How derivations state the law. */
  default Message formula() {
    return title();
  }

  /**
   * The friction of one pipe, given in m. Work that doesn't depend on the flow is done here, once.
   */
  Resistance resistance(double length, double diameter, double coefficient, Fluid fluid);

  static Optional<FrictionLaw> find(Contributions contributions, @Nullable String id) {
    return contributions.all(FrictionLaw.class).stream()
        .filter(law -> law.id().equals(id))
        .findFirst();
  }
}
