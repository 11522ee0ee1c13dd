package org.hydria.core.values;

import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.model.Barrel;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Pipe;

/**
 * A length of a pipe that is the same throughout. A number that neither the barrel nor the pipe
 * gives is NaN.
 *
 * @param barrel a section of the pipe, or the pipe itself
 * @param start the chainage at which it starts, in m
 */
public record Stretch(Pipe pipe, Barrel barrel, double start, double length) {
  public double end() {
    return start + length;
  }

  public double diameter() {
    return value(Barrel::getDiameter);
  }

  public double nominalSize() {
    return value(Barrel::getNominalSize);
  }

  public double pressureClass() {
    return value(Barrel::getPressureClass);
  }

  public String material() {
    return Objects.requireNonNullElse(
        barrel.getMaterial(), Objects.requireNonNullElse(pipe.getMaterial(), ""));
  }

  /** The coefficient that a friction law reads. */
  public double coefficient(FrictionLaw.Coefficient kind) {
    EAttribute attribute = attributeOf(kind);
    return value(source -> (Double) source.eGet(attribute));
  }

  /** Where in the model a friction coefficient is kept. */
  public static EAttribute attributeOf(FrictionLaw.Coefficient kind) {
    return switch (kind) {
      case ROUGHNESS -> HydriaPackage.Literals.BARREL__ROUGHNESS;
      case HAZEN_WILLIAMS -> HydriaPackage.Literals.BARREL__HAZEN_WILLIAMS;
      case MANNING -> HydriaPackage.Literals.BARREL__MANNING;
    };
  }

  private double value(Function<Barrel, @Nullable Double> getter) {
    Double own = getter.apply(barrel);
    return own != null ? own : Pipes.orNaN(getter.apply(pipe));
  }
}
