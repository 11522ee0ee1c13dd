package org.hydria.core.values;

import static org.hydria.model.HydriaPackage.Literals.CONNECTION__SHARE;
import static org.hydria.model.HydriaPackage.Literals.LINK__CLOSED;
import static org.hydria.model.HydriaPackage.Literals.NODE__ELEVATION;
import static org.hydria.model.HydriaPackage.Literals.PIPE__CHECK_VALVE;
import static org.hydria.model.HydriaPackage.Literals.PIPE__FRONTAGES;
import static org.hydria.model.HydriaPackage.Literals.PIPE__LEAK_AREA;
import static org.hydria.model.HydriaPackage.Literals.PIPE__LEAK_EXPANSION;
import static org.hydria.model.HydriaPackage.Literals.PIPE__OTHER_ZONE;
import static org.hydria.model.HydriaPackage.Literals.PIPE__PLAN_LENGTH;
import static org.hydria.model.HydriaPackage.Literals.PIPE__ZONE;
import static org.hydria.model.HydriaPackage.Literals.SETTLEMENT__AREA;
import static org.hydria.model.HydriaPackage.Literals.SETTLEMENT__SEWER_LENGTH;
import static org.hydria.model.HydriaPackage.Literals.SEWAGE_RULES__AREA_INFILTRATION;
import static org.hydria.model.HydriaPackage.Literals.SEWAGE_RULES__INFILTRATION;
import static org.hydria.model.HydriaPackage.Literals.SEWAGE_RULES__LENGTH_INFILTRATION;
import static org.hydria.model.HydriaPackage.Literals.STATION__CHOSEN_HEAD;
import static org.hydria.model.HydriaPackage.Literals.STATION__EFFICIENCY_CURVE;
import static org.hydria.model.HydriaPackage.Literals.STATION__NPSH_CURVE;
import static org.hydria.model.HydriaPackage.Literals.STATION__PUMPING_HOURS;
import static org.hydria.model.HydriaPackage.Literals.STATION__PUMPING_START;
import static org.hydria.model.HydriaPackage.Literals.STATION__VARIABLE_SPEED;

import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.model.InfiltrationBasis;
import org.hydria.model.Link;
import org.hydria.model.Liquid;
import org.hydria.model.Settlement;
import org.hydria.model.Station;

/** Which features of the works are needed, given their other values. */
final class WorksUse {
  private static final Set<EStructuralFeature> OF_NETWORK =
      Set.of(
          LINK__CLOSED,
          PIPE__CHECK_VALVE,
          PIPE__LEAK_AREA,
          PIPE__LEAK_EXPANSION,
          PIPE__PLAN_LENGTH,
          PIPE__ZONE,
          PIPE__OTHER_ZONE,
          PIPE__FRONTAGES);
  private static final Set<EStructuralFeature> OF_CURVE =
      Set.of(STATION__EFFICIENCY_CURVE, STATION__NPSH_CURVE, STATION__VARIABLE_SPEED);
  private static final Map<EStructuralFeature, InfiltrationBasis> OF_BASIS =
      Map.of(
          SEWAGE_RULES__INFILTRATION,
          InfiltrationBasis.FLOW,
          SEWAGE_RULES__AREA_INFILTRATION,
          InfiltrationBasis.AREA,
          SETTLEMENT__AREA,
          InfiltrationBasis.AREA,
          SEWAGE_RULES__LENGTH_INFILTRATION,
          InfiltrationBasis.LENGTH,
          SETTLEMENT__SEWER_LENGTH,
          InfiltrationBasis.LENGTH);

  private WorksUse() {}

  static FeatureUse of(EObject part, EStructuralFeature feature, FeatureUse declared) {
    if (OF_NETWORK.contains(feature)
        && !(feature == LINK__CLOSED && Works.supplies(part))
        && !(feature == LINK__CLOSED && part.eIsSet(feature))) {
      return FeatureUse.UNUSED;
    } else if (feature == NODE__ELEVATION) {
      return part instanceof Settlement ? FeatureUse.UNUSED : FeatureUse.OPTIONAL;
    } else if (OF_BASIS.containsKey(feature)) {
      InfiltrationBasis basis =
          Designs.of(part)
              .map(design -> Works.sewageRules(design).getInfiltrationBasis())
              .orElse(InfiltrationBasis.FLOW);
      return OF_BASIS.get(feature) == basis ? FeatureUse.REQUIRED : FeatureUse.UNUSED;
    } else if (feature == CONNECTION__SHARE) {
      return ((Link) part).getFrom() instanceof Settlement ? declared : FeatureUse.UNUSED;
    }
    return part instanceof Station station && isIdle(station, feature)
        ? FeatureUse.UNUSED
        : declared;
  }

  private static boolean isIdle(Station station, EStructuralFeature feature) {
    return feature == STATION__PUMPING_HOURS && station.getLiquid() != Liquid.WATER
        || feature == STATION__PUMPING_START && !Works.hasPumpingHours(station)
        || OF_CURVE.contains(feature) && station.getCurve() == null
        || feature == STATION__CHOSEN_HEAD && station.getCurve() != null;
  }
}
