package org.hydria.sirius;

import java.util.Map;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.hydria.model.HydriaPackage;

/**
 * Keeps Validate Diagram from listing and drawing again the findings that Problems and the badges
 * already show. Any other design is validated as before.
 */
public record Validation(EValidator others) implements EValidator {
  public static void install() {
    EValidator present = Registry.INSTANCE.getEValidator(HydriaPackage.eINSTANCE);
    if (present != null && !(present instanceof Validation)) {
      Registry.INSTANCE.put(HydriaPackage.eINSTANCE, new Validation(present));
    }
  }

  @Override
  public boolean validate(EObject object, DiagnosticChain found, Map<Object, Object> context) {
    return validate(object.eClass(), object, found, context);
  }

  @Override
  public boolean validate(
      EClass type, EObject object, DiagnosticChain found, Map<Object, Object> context) {
    return LiveDesign.of(object).isPresent() || others.validate(type, object, found, context);
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain found, Map<Object, Object> context) {
    return others.validate(type, value, found, context);
  }
}
