package org.hydria.ui;

import static org.hydria.model.HydriaPackage.Literals.PRESSURE_VESSEL__AIR_VOLUME;
import static org.hydria.model.HydriaPackage.Literals.PRESSURE_VESSEL__VOLUME;

import java.math.BigDecimal;
import java.math.MathContext;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.values.Values;
import org.hydria.model.units.Unit;

/**
 * Values in the units in which the editors show and take them. Those are the file's, but for a
 * vessel's volumes: findings, fixes and reports give them in litres, so a bare 600 must be litres.
 */
public final class ShownUnits {
  private static final MathContext DIGITS = new MathContext(7);

  private ShownUnits() {}

  /** A value without its unit; empty if there is none. */
  public static String format(EObject object, EStructuralFeature feature, @Nullable Object value) {
    return isInLitres(feature) && value instanceof Double volume
        ? new BigDecimal(Unit.LITRE.digits(volume))
            .round(DIGITS)
            .stripTrailingZeros()
            .toPlainString()
        : Values.format(object, feature, value);
  }

  public static String label(EObject object, EStructuralFeature feature) {
    return isInLitres(feature) ? Unit.LITRE.symbol() : Values.unitLabel(object, feature);
  }

  /** Typed text as {@link Values#parse} must be given it. */
  public static String withUnit(EStructuralFeature feature, String typed) {
    return isInLitres(feature) && typed.strip().matches("[-+−]?[\\d.,]+([eE][-+]?\\d+)?")
        ? typed.strip() + " " + Unit.LITRE.symbol()
        : typed;
  }

  private static boolean isInLitres(EStructuralFeature feature) {
    return feature == PRESSURE_VESSEL__VOLUME || feature == PRESSURE_VESSEL__AIR_VOLUME;
  }
}
