package org.hydria.epanet;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.model.Design;

/** The three friction laws that EPANET has. */
enum InpLaw {
  HAZEN_WILLIAMS("H-W", "hazen-williams", FrictionLaw.Coefficient.HAZEN_WILLIAMS),
  DARCY_WEISBACH("D-W", "swamee-jain", FrictionLaw.Coefficient.ROUGHNESS),
  CHEZY_MANNING("C-M", "chezy-manning", FrictionLaw.Coefficient.MANNING);

  final String keyword;
  final String id;
  final FrictionLaw.Coefficient coefficient;

  InpLaw(String keyword, String id, FrictionLaw.Coefficient coefficient) {
    this.keyword = keyword;
    this.id = id;
    this.coefficient = coefficient;
  }

  static Optional<InpLaw> find(Predicate<InpLaw> wanted) {
    return Arrays.stream(values()).filter(wanted).findFirst();
  }

  /** The law of a design that uses one of these. */
  static InpLaw of(Design design) {
    return find(law -> law.id.equals(design.getOptions().getFrictionLaw())).orElseThrow();
  }
}
