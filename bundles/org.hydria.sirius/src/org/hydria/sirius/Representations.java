package org.hydria.sirius;

import static org.hydria.sirius.Reflection.call;
import static org.hydria.sirius.Reflection.get;
import static org.hydria.sirius.Reflection.list;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.values.Designs;
import org.hydria.model.Design;
import org.hydria.ui.ModelDocument;
import org.hydria.ui.Texts;

/** Opens a model's schematic or one of its tables, and first makes it if need be. */
final class Representations {
  private Representations() {}

  /** The kind is the name that the viewpoint gives the representation. */
  static void open(ModelDocument document, String kind) {
    Object session = openSession(document.file());
    SiriusSession attached =
        SiriusSession.attach(session)
            .filter(each -> each.document() == document)
            .orElseThrow(
                () -> {
                  call(session, "close", new NullProgressMonitor());
                  return new IllegalStateException(
                      Texts.of(
                          "{0} draws another model. Rename it or delete it.",
                          Sirius.layoutOf(document.file()).getName()));
                });
    attached.prepare();
    attached.quietly(
        () ->
            call(
                Sirius.dialectEditors(),
                "openEditor",
                session,
                findOrCreate(session, attached, kind),
                new NullProgressMonitor()));
  }

  private static Object openSession(IFile model) {
    var monitor = new NullProgressMonitor();
    LayoutText.recoverFor(model);
    Object session =
        call(
            Reflection.instance("", "business.api.session.SessionManager"),
            "getSession",
            Sirius.uriOf(Sirius.layoutOf(model)),
            monitor);
    if (!(Boolean) call(session, "isOpen")) {
      call(session, "open", monitor);
    }
    LayoutFile.stopSavingByItself(session);
    boolean empty = list(call(session, "getSemanticResources")).isEmpty();
    if (empty || described(session, OpenInSirius.NETWORK).isEmpty()) {
      Transactions.of(session)
          .unrecorded(
              () -> {
                if (empty) {
                  call(session, "addSemanticResource", Sirius.uriOf(model), monitor);
                }
                selectViewpoint(session);
              });
    }
    return session;
  }

  private static void selectViewpoint(Object session) {
    Object viewpoint =
        list(call(Sirius.registry(), "getViewpoints")).stream()
            .filter(each -> Sirius.VIEWPOINT.equals(get(each, "name")))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "Sirius has not loaded Hydria's viewpoint. The Error Log says why"));
    call(
        Reflection.create("ui", "business.api.viewpoint.ViewpointSelectionCallback"),
        "selectViewpoint",
        viewpoint,
        session,
        new NullProgressMonitor());
  }

  private static EObject findOrCreate(Object session, SiriusSession attached, String kind) {
    Object description = described(session, kind).orElseThrow();
    Design design = attached.live().orElseThrow().copy();
    if (find(session, design, description).isEmpty()) {
      String label = String.valueOf(get(description, "label"));
      String name = attached.document().file().getFullPath().removeFileExtension().lastSegment();
      Transactions transactions = attached.transactions();
      transactions.undoable(
          label,
          () ->
              call(
                  Sirius.dialects(),
                  "createRepresentation",
                  name + ": " + label,
                  design,
                  description,
                  session,
                  new NullProgressMonitor()));
      if (kind.equals(OpenInSirius.NETWORK)) {
        transactions.undoable(
            label,
            () -> attached.diagrams().layOut(find(session, design, description).orElseThrow()));
      }
      if (!attached.document().isDirty()) {
        attached.save();
      }
    }
    return find(session, design, description).orElseThrow();
  }

  private static Optional<EObject> find(Object session, Design design, Object description) {
    return Designs.only(
            EObject.class, list(call(Sirius.dialects(), "getRepresentations", design, session)))
        .stream()
        .filter(each -> get(each, "description") == description)
        .findFirst();
  }

  private static Optional<?> described(Object session, String kind) {
    return list(call(session, "getSelectedViewpoints", false)).stream()
        .flatMap(viewpoint -> list(get(viewpoint, "ownedRepresentations")).stream())
        .filter(description -> kind.equals(get(description, "name")))
        .findFirst();
  }
}
