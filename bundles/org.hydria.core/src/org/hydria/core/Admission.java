package org.hydria.core;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hydria.core.analysis.DemandSource;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Catalogue;
import org.hydria.core.calculation.Estimator;
import org.hydria.core.calculation.FileCommand;
import org.hydria.core.check.Check;
import org.hydria.core.check.InputCheck;
import org.hydria.core.check.QuickFix;
import org.hydria.core.edit.CustomField;
import org.hydria.core.edit.Layout;
import org.hydria.core.explain.Explainer;
import org.hydria.core.friction.Fluid;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.io.Backdrop;
import org.hydria.core.io.ModelReader;
import org.hydria.core.io.ModelWriter;
import org.hydria.core.io.TableImporter;
import org.hydria.core.report.ReportSection;
import org.hydria.core.results.LongSection;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.text.Phrasebook;
import org.hydria.model.ProjectSize;

/**
 * Tries a plug-in's service before it is used. Menus, help and other bundles ask services to
 * describe themselves with no guard, so one that can't is left out.
 */
final class Admission {
  private static final List<Class<?>> KINDS =
      List.of(
          Check.class,
          InputCheck.class,
          QuickFix.class,
          Calculation.class,
          FileCommand.class,
          DemandSource.class,
          FrictionLaw.class,
          Catalogue.class,
          Estimator.class,
          ModelReader.class,
          ModelWriter.class,
          ReportSection.class,
          CustomField.class,
          Explainer.class,
          ResultProvider.class,
          LongSection.Surveyor.class,
          LongSection.Tracer.class,
          Layout.class,
          Phrasebook.class,
          TableImporter.class,
          Backdrop.Loader.class);

  private Admission() {}

  /** The interfaces by which a bundle can contribute. */
  static List<Class<?>> kinds() {
    return KINDS;
  }

  /** Asks all that takes no argument, and for a first price or head loss. */
  static Object tryOut(Object service) throws Exception {
    for (Class<?> kind : KINDS) {
      for (Method method : kind.isInstance(service) ? kind.getMethods() : new Method[0]) {
        if (method.getParameterCount() == 0 && !Modifier.isStatic(method.getModifiers())) {
          ask(service, method);
        }
      }
    }
    if (service instanceof Catalogue catalogue) {
      for (Catalogue.Size size : catalogue.sizes()) {
        catalogue.wall(size);
        ProjectSize.VALUES.forEach(project -> catalogue.price(size, project));
      }
    }
    if (service instanceof FrictionLaw law) {
      double coefficient =
          switch (law.coefficient()) {
            case ROUGHNESS -> 1e-4;
            case HAZEN_WILLIAMS -> 130;
            case MANNING -> 0.011;
          };
      law.resistance(100, 0.1, coefficient, new Fluid(1e-6, 1000, 9.81)).headLoss(0.01);
    }
    if (service instanceof QuickFix fix) {
      fix.mends("");
    }
    return service;
  }

  private static void ask(Object service, Method method) throws Exception {
    try {
      Objects.requireNonNull(method.invoke(service), method.getName() + "() gave null");
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof Exception cause
          ? cause
          : new IllegalStateException(e.getCause());
    }
  }

  /** A service in words, with the name by which users know it. */
  static String describe(Class<?> kind, Object service) {
    String name = service.getClass().getSimpleName();
    if (kind == Calculation.class) {
      name = ((Calculation) service).id();
    } else if (kind == FrictionLaw.class) {
      name = ((FrictionLaw) service).id();
    } else if (kind == Catalogue.class) {
      name = ((Catalogue) service).material();
    } else if (kind == ModelWriter.class) {
      name = "." + ((ModelWriter) service).extension();
    }
    return kind.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT)
        + " "
        + name;
  }
}
