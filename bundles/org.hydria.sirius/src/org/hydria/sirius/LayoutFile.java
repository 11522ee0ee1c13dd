package org.hydria.sirius;

import static org.hydria.sirius.Reflection.call;
import static org.hydria.sirius.Reflection.constant;
import static org.hydria.sirius.Reflection.implement;
import static org.hydria.sirius.Reflection.type;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.Saveable;
import org.hydria.core.text.Message;
import org.hydria.ui.Icons;
import org.hydria.ui.ModelDocument;
import org.hydria.ui.Texts;

/**
 * The {@code .aird} file beside a model, which holds the layout of its diagrams. It is all that
 * Sirius may save or reload: the model's own file is left to its {@link ModelDocument}.
 */
final class LayoutFile {
  private static final String SYNC = "tools.api.resource.ResourceSetSync";

  private final Object session;
  private final Resource copy;
  private final Resource aird;
  private final ModelDocument document;
  private boolean edited;

  /** The copy is the resource in which Sirius holds the design. */
  LayoutFile(Object session, Resource copy, ModelDocument document) {
    this.session = session;
    this.copy = copy;
    this.document = document;
    aird = (Resource) call(session, "getSessionResource");
  }

  /** Sirius saves at each change while none of its editors is open, until it hears this event. */
  static void stopSavingByItself(Object session) {
    call(
        editingOf(session),
        "notify",
        constant(
            type("ui", "business.api.session.EditingSessionEvent"),
            "REPRESENTATION_ABOUT_TO_BE_CREATED_BEFORE_OPENING"));
  }

  private static Object editingOf(Object session) {
    Object editing =
        call(
            Reflection.instance("ui", "business.api.session.SessionUIManager"),
            "getOrCreateUISession",
            session);
    call(editing, "open");
    return editing;
  }

  /** Makes Sirius's Save the document's, and keeps Sirius from writing or reloading the model. */
  void takeOver() {
    stopSavingByItself(session);
    dropOldValidation();
    Reflection.setField(
        type("ui", "business.internal.session.EditingSession"),
        editingOf(session),
        "saveable",
        new Whole());
    Object saving = call(session, "getSavingPolicy");
    call(
        session,
        "setSavingPolicy",
        implement(
            type("", "business.api.session.SavingPolicy"),
            Map.of(
                "save", given -> call(saving, "save", withoutCopy(given[0]), given[1], given[2]))));
    Object reloading = call(session, "getReloadingPolicy");
    call(
        session,
        "setReloadingPolicy",
        implement(
            type("", "business.api.session.ReloadingPolicy"),
            Map.of(
                "getActions",
                given ->
                    given[1] == copy || given[2].toString().equals("CHANGES_CANCELED")
                        ? List.of()
                        : call(reloading, "getActions", given))));
  }

  boolean isEdited() {
    return edited;
  }

  void noteEdit() {
    edited |= aird.isModified();
    document.announceDirty();
  }

  /** Sirius has loaded the file again. */
  void noteReload() {
    edited = false;
    document.announceDirty();
  }

  /** Gives Sirius's editors a star just when the document has unsaved work. */
  void showDirty() {
    if (aird.isModified() != edited) {
      aird.setModified(edited);
    }
    boolean dirty = document.isDirty();
    copy.setModified(dirty);
    Object status = constant(type("common", SYNC + "$ResourceStatus"), dirty ? "CHANGED" : "SYNC");
    Object sync =
        call(
            type("common", SYNC), "getOrInstallResourceSetSync", Transactions.of(session).domain());
    call(sync, "statusChanged", copy, status, status);
  }

  /** Saves even an unedited layout, since it names elements by ids that may have changed. */
  boolean save() {
    boolean writable = !Sirius.fileOf(aird).isReadOnly();
    if (writable) {
      aird.setModified(true);
      call(session, "save", new NullProgressMonitor());
    }
    boolean saved =
        writable && call(type("common", SYNC), "getStatus", aird).toString().equals("SYNC");
    if (saved || !edited) {
      edited = false;
    } else {
      MessageDialog.openError(
          null,
          "Hydria",
          Texts.literal(
              Message.of(
                  "The model is saved, but the layout of its diagrams could not be written to {0}.",
                  Sirius.fileOf(aird).getName())));
    }
    showDirty();
    return !edited;
  }

  /**
   * Takes the layout as it now is. What is returned writes it for a model, even once the session
   * has closed. The layout of another model that has one is left alone.
   */
  Consumer<IFile> snapshot() {
    IFile own = Sirius.fileOf(aird);
    var content = new ByteArrayOutputStream();
    try {
      aird.save(content, null);
    } catch (IOException e) {
      return model -> ILog.get().warn("Could not keep the layout of " + model.getName(), e);
    }
    return model -> {
      IFile target = Sirius.layoutOf(model);
      try {
        if (target.equals(own) || !target.exists() || !own.exists()) {
          new LayoutText(content.toString(StandardCharsets.UTF_8)).writeBeside(model);
        }
      } catch (IOException e) {
        ILog.get().warn("Could not keep the layout of " + model.getName(), e);
      }
    };
  }

  /** Sirius keeps the markers of Validate Diagram for good, though the model has moved on. */
  private void dropOldValidation() {
    try {
      if (Sirius.fileOf(aird).exists()) {
        Sirius.fileOf(aird)
            .deleteMarkers("org.eclipse.sirius.diagram.ui.diagnostic", true, IResource.DEPTH_ZERO);
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private List<Object> withoutCopy(Object resources) {
    List<Object> kept = new ArrayList<>();
    ((Iterable<?>) resources).forEach(kept::add);
    kept.remove(copy);
    return kept;
  }

  /** What Save saves in one of Sirius's editors: the model and its layout together. */
  private final class Whole extends Saveable {
    @Override
    public String getName() {
      return document.file().getName();
    }

    @Override
    public String getToolTipText() {
      return document.file().getFullPath().toString();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.descriptor("design");
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
      monitor.setCanceled(!document.save());
    }

    @Override
    public boolean isDirty() {
      return document.isDirty();
    }

    @Override
    public boolean equals(Object other) {
      return other == this;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(this);
    }
  }
}
