package org.hydria.core.values;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.Progress;
import org.hydria.core.friction.Fluid;
import org.hydria.model.Action;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Options;

/** Makes and copies whole designs. */
public final class Designs {
  private Designs() {}

  /** An empty design with default options and no criteria. */
  public static Design create() {
    return complete(HydriaFactory.eINSTANCE.createDesign());
  }

  /** Adds the parts that every design has, where they are missing. */
  public static Design complete(Design design) {
    if (design.getOptions() == null) {
      design.setOptions(HydriaFactory.eINSTANCE.createOptions());
    }
    if (design.getTimes() == null) {
      design.setTimes(HydriaFactory.eINSTANCE.createTimes());
    }
    if (design.getEnergy() == null) {
      design.setEnergy(HydriaFactory.eINSTANCE.createEnergy());
    }
    return design;
  }

  /** A deep copy, which later edits of the original don't reach. */
  public static Design copy(Design design, Progress progress) {
    Design copy = Copier.copy(design, progress);
    Origin.of(design).ifPresent(file -> Origin.set(copy, file));
    return complete(copy);
  }

  /** The water that the options describe. */
  public static Fluid fluid(Design design) {
    Options options = design.getOptions();
    return new Fluid(options.getViscosity(), options.getDensity(), options.getGravity());
  }

  /** The design that holds an object, if any does. */
  public static Optional<Design> of(EObject object) {
    return EcoreUtil.getRootContainer(object) instanceof Design design
        ? Optional.of(design)
        : Optional.empty();
  }

  /** The members of a list that are of one type, such as the pipes among the links. */
  public static <T> List<T> only(Class<T> type, List<?> objects) {
    return objects.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The controls, and then the actions of the rules. */
  public static Stream<Action> actions(Design design) {
    return Stream.concat(
        design.getControls().stream(),
        design.getRules().stream().flatMap(rule -> only(Action.class, rule.eContents()).stream()));
  }

  /** An empty design with the default criteria, on a map that is to scale. */
  public static Design fresh(String name) {
    Design design = create();
    design.setName(name.isEmpty() ? null : Values.printable(name));
    design.setToScale(true);
    design.setCriteria(HydriaFactory.eINSTANCE.createCriteria());
    return design;
  }
}
