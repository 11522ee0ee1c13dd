package org.hydria.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hydria.core.io.DesignFiles;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementIndex;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Scenario;
import org.hydria.ui.editor.EditActions;
import org.hydria.ui.properties.PropertiesPage;
import org.hydria.ui.widgets.Tasks;
import org.hydria.workspace.FindingMarkers;

/**
 * An editor's hold on a {@link ModelDocument}. An editor that adapts to this gets Properties, the
 * views of results, the menus and the problems of that model. For the UI thread.
 */
public final class ModelHost {
  /** What has been settled about unsaved work, should this editor close now. */
  private enum Closing {
    /** Nothing, and an editor that is closed without a question was meant to be. */
    UNASKED,
    /** Nothing, and the work must outlive the editor. */
    KEEP,
    /** It was let go without a question, since another editor was still open. */
    EXCUSED,
    DISCARD
  }

  private final IEditorPart part;
  private final ModelDocument document;
  private final Consumer<EObject> reveal;
  private final EditActions actions;
  private final Runnable release;
  private final Runnable unlisten;
  private final Closing initially;
  private final List<IMarker> awaited = new ArrayList<>();
  private Runnable unlistenModel = () -> {};
  private Closing closing;

  /**
   * For an editor that is not ours, and may close itself without asking.
   *
   * @param reveal brings an object into view, if the editor shows it
   */
  public ModelHost(IEditorPart part, ModelDocument document, Consumer<EObject> reveal) {
    this(part, document, reveal, Optional::empty, Closing.KEEP);
  }

  ModelHost(ModelEditor editor, ModelDocument document) {
    this(editor, document, editor::reveal, editor::pastePoint, Closing.UNASKED);
  }

  private ModelHost(
      IEditorPart part,
      ModelDocument document,
      Consumer<EObject> reveal,
      Supplier<Optional<double[]>> pastePoint,
      Closing initially) {
    this.part = part;
    this.document = document;
    this.reveal = reveal;
    this.initially = initially;
    closing = initially;
    actions = new EditActions(this, pastePoint);
    release = document.hold();
    document.used(this);
    unlisten =
        document.listen(
            change -> {
              if (change == ModelDocument.Change.MODEL) {
                followModel();
              }
            });
    followModel();
  }

  public static Optional<ModelHost> of(@Nullable IWorkbenchPart part) {
    return part instanceof IEditorPart ? Adapters.of(part, ModelHost.class) : Optional.empty();
  }

  /** Opens a file in the map editor, whatever its extension. Returns whether it did. */
  public static boolean openMap(IWorkbenchPage page, IFile file) {
    try {
      IEditorRegistry editors = PlatformUI.getWorkbench().getEditorRegistry();
      IDE.openEditor(
          page, file, editors.getDefaultEditor("model." + DesignFiles.EXTENSION).getId());
      return true;
    } catch (PartInitException e) {
      Tasks.refuse(page.getWorkbenchWindow().getShell(), "Could not open " + file.getName(), e);
      return false;
    }
  }

  public IEditorPart part() {
    return part;
  }

  public ModelDocument document() {
    return document;
  }

  /** The model, once it has been loaded. */
  public Optional<OpenModel> model() {
    return document.model();
  }

  public EditActions actions() {
    return actions;
  }

  public IPropertySheetPage createProperties() {
    return new PropertiesPage(this);
  }

  /** Brings an object into view, if the editor shows it. */
  public void reveal(EObject object) {
    reveal.accept(object);
  }

  /** Makes this the editor in which the model's problems open. */
  public void activated() {
    document.used(this);
  }

  /**
   * Calls back whenever another model, or none, takes the place of the present one, until the owner
   * is disposed.
   */
  public void onReplace(Widget owner, Runnable callback) {
    Runnable stop =
        document.listen(
            change -> {
              if (change == ModelDocument.Change.MODEL && !owner.isDisposed()) {
                callback.run();
              }
            });
    owner.addListener(SWT.Dispose, event -> stop.run());
  }

  /** Shows a finding's scenario and moment, selects its element and explains it. */
  public void gotoMarker(IMarker marker) {
    model().ifPresentOrElse(model -> show(marker, model), () -> awaited.add(marker));
  }

  /**
   * Asks about unsaved work before some editors of one model close, unless another stays open and
   * keeps it. The workbench asks each editor in turn, so the last one to be asked puts the
   * question.
   *
   * @return {@link ISaveablePart2#NO} to close with nothing more to save, or else {@link
   *     ISaveablePart2#CANCEL}
   */
  public static int askBeforeClosing(ModelDocument document, List<ModelHost> leaving) {
    leaving.forEach(host -> host.closing = Closing.EXCUSED);
    List<ModelHost> all = document.hosts();
    if (!document.isDirty() || all.stream().anyMatch(host -> host.closing != Closing.EXCUSED)) {
      return ISaveablePart2.NO;
    }
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            ModelDocument.shell(),
            "Hydria",
            Texts.literal(Message.of("Save the changes to {0}?", document.file().getName())),
            SWT.SHEET,
            Texts.label("&Save"),
            Texts.label("Do&n't Save"),
            IDialogConstants.CANCEL_LABEL);
    all.forEach(host -> host.closing = answer == 1 ? Closing.DISCARD : host.initially);
    return answer == 1 || answer == 0 && document.save()
        ? ISaveablePart2.NO
        : ISaveablePart2.CANCEL;
  }

  /**
   * Lets go of the document. Edits that would go with it, though nobody chose to discard them, are
   * shown in a new map editor, or at the next start if the workbench is closing.
   */
  public void dispose() {
    unlisten.run();
    unlistenModel.run();
    document.remove(this);
    boolean wanted = closing == Closing.KEEP || closing == Closing.EXCUSED;
    if (!wanted || !document.hosts().isEmpty() || !document.isModelDirty()) {
      release.run();
    } else if (PlatformUI.getWorkbench().isClosing()) {
      model().ifPresent(model -> model.session().keepDraft());
    } else {
      IWorkbenchPage page = part.getSite().getPage();
      Display.getCurrent()
          .asyncExec(
              () -> {
                if (!document.hosts().isEmpty() || openMap(page, document.file())) {
                  release.run();
                }
              });
    }
  }

  private void followModel() {
    actions.update();
    model()
        .ifPresent(
            model -> {
              unlistenModel =
                  model.listen(
                      change -> {
                        actions.update();
                        if (change == OpenModel.Change.DESIGN) {
                          closing = initially;
                        }
                      });
              awaited.forEach(marker -> model.later(() -> show(marker, model)));
              awaited.clear();
            });
  }

  private void show(IMarker marker, OpenModel model) {
    var index = new ElementIndex(model.design());
    FindingMarkers.scenarioOf(marker)
        .ifPresent(
            id ->
                model
                    .shown()
                    .showScenario(
                        index.find(HydriaPackage.Literals.SCENARIO, id).map(Scenario.class::cast)));
    FindingMarkers.timeOf(marker).ifPresent(model.shown()::showTime);
    EObject element = FindingMarkers.elementOf(marker).flatMap(index::find).orElse(model.design());
    model.select(List.of(element));
    model.explain(marker);
    reveal(element);
  }
}
