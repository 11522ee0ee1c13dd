package org.hydria.sirius;

import static org.hydria.sirius.Reflection.call;
import static org.hydria.sirius.Reflection.get;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.check.Finding;
import org.hydria.model.Link;
import org.hydria.ui.Icons;

/**
 * Draws each element's worst finding on its figure. The badges are no part of Sirius's model, so
 * they can follow the checks without touching its undo or the layout's file. For the UI thread.
 */
final class Badges {
  private static final String API = "tools.api.decoration.";

  /** GMF's edit part of each figure, by its decorator. */
  private static final Map<Object, Object> DECORATORS = new HashMap<>();

  private static final Set<Object> BADGED = new HashSet<>();
  private static boolean installed;

  private Badges() {}

  static void install() {
    if (installed) {
      return;
    }
    installed = true;
    call(
        Reflection.instance("diagram.ui", API + "SiriusDecorationProviderRegistry"),
        "addSiriusDecorationDescriptorProvider",
        Reflection.implement(
            Reflection.type("diagram.ui", API + "SiriusDecorationDescriptorProvider"),
            Map.of(
                "provides", given -> viewOf(given[0]).flatMap(Sirius::semantic).isPresent(),
                "getDecorationDescriptors", given -> badgesOf(given[0]),
                "activate", given -> DECORATORS.put(given[1], given[2]),
                "deactivate", given -> BADGED.remove(DECORATORS.remove(given[0])))));
  }

  /** Draws a diagram's badges again. */
  static void refresh(EObject diagram) {
    Map.copyOf(DECORATORS)
        .forEach(
            (decorator, editPart) -> {
              if (viewOf(editPart).filter(view -> view.eContainer() == diagram).isPresent()
                  && (BADGED.contains(editPart) || !findingsOf(editPart).isEmpty())) {
                call(decorator, "refresh");
              }
            });
  }

  private static Optional<EObject> viewOf(Object editPart) {
    return Optional.ofNullable((EObject) get(call(editPart, "getModel"), "element"));
  }

  private static List<Finding> findingsOf(Object editPart) {
    if (editPart.getClass().getSimpleName().endsWith("NameEditPart")) {
      return List.of();
    }
    return viewOf(editPart)
        .filter(
            view -> !Sirius.isLayerOn(view.eContainer(), "Hide badges") && standsForItsTarget(view))
        .flatMap(Sirius::semantic)
        .flatMap(part -> LiveDesign.of(part).map(live -> live.findingsOf(part)))
        .orElse(List.of());
  }

  /**
   * A line between symbols stands for nothing, and of a station's boxes the wet well stands for it.
   */
  private static boolean standsForItsTarget(EObject view) {
    Object target = get(view, "target");
    Object mapping = get(view, "actualMapping");
    if (view.eClass().getName().equals("DEdge")) {
      return target instanceof Link && Boolean.TRUE.equals(get(mapping, "useDomainElement"));
    }
    return target != get(view.eContainer(), "target") || "Wet well".equals(get(mapping, "name"));
  }

  private static List<Object> badgesOf(Object editPart) {
    List<Finding> findings = findingsOf(editPart);
    if (findings.isEmpty()) {
      BADGED.remove(editPart);
      return List.of();
    }
    BADGED.add(editPart);
    Object badge = Reflection.create("diagram.ui", API + "DecorationDescriptor");
    call(badge, "setName", "Findings");
    call(badge, "setPosition", Reflection.argument(badge, "setPosition", "SOUTH_WEST_LITERAL"));
    call(
        badge,
        "setDistributionDirection",
        Reflection.argument(badge, "setDistributionDirection", "HORIZONTAL"));
    call(badge, "setDisplayPriority", 0);
    call(badge, "setDecorationAsImage", Icons.of(findings.get(0).severity()));
    call(badge, "setTooltipAsString", ViewServices.describe(findings));
    return List.of(badge);
  }
}
