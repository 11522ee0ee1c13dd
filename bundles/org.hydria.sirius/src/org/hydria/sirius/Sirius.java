package org.hydria.sirius;

import static org.hydria.sirius.Reflection.call;
import static org.hydria.sirius.Reflection.get;
import static org.hydria.sirius.Reflection.instance;
import static org.hydria.sirius.Reflection.list;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.hydria.core.values.Designs;
import org.hydria.model.HydriaPackage;

/** Whether Sirius is installed, and what its editors and figures stand for. */
public final class Sirius {
  public static final String DESCRIPTION = "org.hydria.sirius/description/hydria.odesign";
  static final String VIEWPOINT = "org.hydria";

  private static final List<String> NEEDED =
      List.of(
          "org.eclipse.sirius.diagram.ui",
          "org.eclipse.sirius.table.ui",
          "org.eclipse.sirius.common.acceleo.aql");

  private Sirius() {}

  /** Sirius makes one of these at its start, as its componentization extension asks. */
  public static final class Registration {
    public Registration() {
      call(registry(), "registerFromPlugin", DESCRIPTION);
    }
  }

  public static boolean isInstalled() {
    return NEEDED.stream().allMatch(name -> Platform.getBundle(name) != null);
  }

  static Object registry() {
    return call(
        Reflection.type("", "business.api.componentization.ViewpointRegistry"), "getInstance");
  }

  static Object dialects() {
    return instance("", "business.api.dialect.DialectManager");
  }

  static Object dialectEditors() {
    return instance("ui", "business.api.dialect.DialectUIManager");
  }

  /** The part of Sirius's copy of a design that a figure, a row or a cell stands for. */
  static Optional<EObject> semantic(Object selected) {
    Object at = selected instanceof EObject ? selected : Adapters.adapt(selected, EObject.class);
    for (String feature : List.of("element", "target")) {
      if (at instanceof EObject view
          && view.eClass().getEPackage() != HydriaPackage.eINSTANCE
          && view.eClass().getEStructuralFeature(feature) != null) {
        at = get(view, feature);
      }
    }
    return at instanceof EObject part && Designs.of(part).isPresent()
        ? Optional.of(part)
        : Optional.empty();
  }

  /** The diagram or table that an editor shows, if it is one of Sirius's. */
  static Optional<EObject> representationOf(IEditorPart editor) {
    return Reflection.has(editor, "getRepresentation")
            && call(editor, "getRepresentation") instanceof EObject shown
        ? Optional.of(shown)
        : Optional.empty();
  }

  /** The canvas or the tree of one of Sirius's editors, once it has been made. */
  static Optional<Control> controlOf(IEditorPart editor) {
    return Stream.of("getDiagramGraphicalViewer", "getViewer")
        .filter(method -> Reflection.has(editor, method))
        .flatMap(method -> Stream.ofNullable(call(editor, method)))
        .flatMap(viewer -> Stream.ofNullable((Control) call(viewer, "getControl")))
        .filter(control -> !control.isDisposed())
        .findFirst();
  }

  static boolean isLayerOn(Object diagram, String name) {
    return list(get(diagram, "activatedLayers")).stream()
        .anyMatch(layer -> name.equals(get(layer, "name")));
  }

  static URI uriOf(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }

  static IFile fileOf(Resource resource) {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getFile(IPath.forPosix(resource.getURI().toPlatformString(true)));
  }

  /** The file beside a model that holds its layout. */
  static IFile layoutOf(IFile model) {
    String name = model.getFullPath().removeFileExtension().lastSegment();
    return model.getParent().getFile(IPath.forPosix(name + ".aird"));
  }
}
