package org.hydria.tables;

import static org.hydria.model.HydriaPackage.Literals.ANNOTATED__DESCRIPTION;
import static org.hydria.model.HydriaPackage.Literals.BARREL__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.BARREL__HAZEN_WILLIAMS;
import static org.hydria.model.HydriaPackage.Literals.BARREL__MANNING;
import static org.hydria.model.HydriaPackage.Literals.BARREL__MATERIAL;
import static org.hydria.model.HydriaPackage.Literals.BARREL__NOMINAL_SIZE;
import static org.hydria.model.HydriaPackage.Literals.BARREL__PRESSURE_CLASS;
import static org.hydria.model.HydriaPackage.Literals.BARREL__PRICE;
import static org.hydria.model.HydriaPackage.Literals.BARREL__ROUGHNESS;
import static org.hydria.model.HydriaPackage.Literals.JUNCTION__DEMAND;
import static org.hydria.model.HydriaPackage.Literals.JUNCTION__MIN_PRESSURE;
import static org.hydria.model.HydriaPackage.Literals.LINK__TAG;
import static org.hydria.model.HydriaPackage.Literals.NODE__ELEVATION;
import static org.hydria.model.HydriaPackage.Literals.NODE__TAG;
import static org.hydria.model.HydriaPackage.Literals.NODE__X;
import static org.hydria.model.HydriaPackage.Literals.NODE__Y;
import static org.hydria.model.HydriaPackage.Literals.PIPE__LENGTH;
import static org.hydria.model.HydriaPackage.Literals.PIPE__MINOR_LOSS;
import static org.hydria.model.HydriaPackage.Literals.PIPE__PLAN_LENGTH;
import static org.hydria.model.HydriaPackage.Literals.PRESSURE_VESSEL__VOLUME;
import static org.hydria.model.HydriaPackage.Literals.PROFILE_POINT__CHAINAGE;
import static org.hydria.model.HydriaPackage.Literals.PROFILE_POINT__ELEVATION;
import static org.hydria.model.HydriaPackage.Literals.PROFILE_POINT__NAME;
import static org.hydria.model.HydriaPackage.Literals.RESERVOIR__HEAD;
import static org.hydria.model.HydriaPackage.Literals.TANK__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.TANK__INITIAL_LEVEL;
import static org.hydria.model.HydriaPackage.Literals.TANK__MAX_LEVEL;
import static org.hydria.model.HydriaPackage.Literals.TANK__MIN_LEVEL;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;

/** Which column of each table fills which feature. A column's name carries the feature's unit. */
final class Columns {
  static final Map<String, EAttribute> NODES =
      inOrder(
          "elevation_m",
          NODE__ELEVATION,
          "x",
          NODE__X,
          "y",
          NODE__Y,
          "tag",
          NODE__TAG,
          "description",
          ANNOTATED__DESCRIPTION,
          "demand_lps",
          JUNCTION__DEMAND,
          "min_pressure_m",
          JUNCTION__MIN_PRESSURE,
          "head_m",
          RESERVOIR__HEAD,
          "initial_level_m",
          TANK__INITIAL_LEVEL,
          "min_level_m",
          TANK__MIN_LEVEL,
          "max_level_m",
          TANK__MAX_LEVEL,
          "diameter_m",
          TANK__DIAMETER,
          "volume_m3",
          PRESSURE_VESSEL__VOLUME);

  static final Map<String, EAttribute> PIPES =
      inOrder(
          "length_m",
          PIPE__LENGTH,
          "plan_length_m",
          PIPE__PLAN_LENGTH,
          "diameter_mm",
          BARREL__DIAMETER,
          "roughness_mm",
          BARREL__ROUGHNESS,
          "hazen_williams_c",
          BARREL__HAZEN_WILLIAMS,
          "manning_n",
          BARREL__MANNING,
          "material",
          BARREL__MATERIAL,
          "dn_mm",
          BARREL__NOMINAL_SIZE,
          "pn_bar",
          BARREL__PRESSURE_CLASS,
          "cost_per_m",
          BARREL__PRICE,
          "minor_loss",
          PIPE__MINOR_LOSS,
          "tag",
          LINK__TAG,
          "description",
          ANNOTATED__DESCRIPTION);

  static final Map<String, EAttribute> PROFILE =
      inOrder(
          "point",
          PROFILE_POINT__NAME,
          "chainage_m",
          PROFILE_POINT__CHAINAGE,
          "elevation_m",
          PROFILE_POINT__ELEVATION);

  private Columns() {}

  private static Map<String, EAttribute> inOrder(Object... namesAndFeatures) {
    Map<String, EAttribute> columns = new LinkedHashMap<>();
    for (int i = 0; i < namesAndFeatures.length; i += 2) {
      columns.put((String) namesAndFeatures[i], (EAttribute) namesAndFeatures[i + 1]);
    }
    return Collections.unmodifiableMap(columns);
  }
}
