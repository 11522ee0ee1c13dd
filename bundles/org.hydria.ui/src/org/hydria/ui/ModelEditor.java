package org.hydria.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementIndex;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Scenario;
import org.hydria.ui.editor.EditActions;
import org.hydria.ui.editor.FileWatch;
import org.hydria.ui.editor.ModelSelection;
import org.hydria.ui.editor.Notice;
import org.hydria.ui.editor.Saving;
import org.hydria.ui.outline.OutlinePage;
import org.hydria.ui.properties.PropertiesPage;
import org.hydria.workspace.FindingMarkers;
import org.hydria.workspace.Jobs;
import org.hydria.workspace.ModelSession;
import org.hydria.workspace.Projects;

/**
 * An editor of one model. It loads in the background, explains a file that can't be read, saves,
 * and follows the file on disk. It also provides undo, the Properties page and the Outline.
 */
@NonNullByDefault({})
public abstract class ModelEditor extends EditorPart implements IGotoMarker {
  private final ModelSelection selection = new ModelSelection();
  private final List<Runnable> whenLoaded = new ArrayList<>();
  private final List<Runnable> onReplace = new CopyOnWriteArrayList<>();
  private final FileWatch watch = new FileWatch(this::file, this::moved, this::checkDisk);
  private final EditActions actions = new EditActions(this);
  private Composite area;
  private OpenModel model;
  private String failure;
  private int loads;
  private boolean announcedDirty;

  /** Fills the editor's area, each time that a model has been loaded. */
  protected abstract void createContents(@NonNull Composite parent, @NonNull OpenModel loaded);

  /** Brings an object into view, if the editor shows it. */
  public abstract void reveal(@NonNull EObject object);

  /** The model, once it has been loaded. */
  public final @NonNull Optional<@NonNull OpenModel> model() {
    return Optional.ofNullable(model);
  }

  /** Why the file could not be opened, if it could not. */
  public final @NonNull Optional<@NonNull String> failure() {
    return Optional.ofNullable(failure);
  }

  /**
   * Calls back whenever another model, or none, takes the place of the present one, until the owner
   * is disposed.
   */
  public final void onReplace(@NonNull Widget owner, @NonNull Runnable callback) {
    onReplace.add(callback);
    owner.addListener(SWT.Dispose, event -> onReplace.remove(callback));
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    try {
      if (input instanceof IFileEditorInput inWorkspace) {
        show(inWorkspace.getFile());
      } else if (input instanceof IURIEditorInput external) {
        show(Projects.fileFor(Path.of(external.getURI())));
      } else {
        throw new PartInitException("Only a file can be opened as a model");
      }
    } catch (CoreException e) {
      throw new PartInitException(e.getStatus());
    }
    site.setSelectionProvider(selection);
  }

  @Override
  public void createPartControl(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    area.setLayout(new FillLayout());
    watch.start(area);
    actions.contributeTo(getEditorSite().getActionBars());
    load();
  }

  @Override
  public void setFocus() {
    actions.contributeTo(getEditorSite().getActionBars());
    area.setFocus();
  }

  @Override
  public boolean isDirty() {
    return model != null && (model.session().history().isDirty() || model.typing().isPending());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return failure == null;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (model != null) {
      monitor.setCanceled(!new Saving(getSite().getShell(), model).save());
      saved();
    }
  }

  @Override
  public void doSaveAs() {
    if (model != null) {
      new Saving(getSite().getShell(), model).saveAs();
      saved();
    }
  }

  @Override
  public void gotoMarker(IMarker marker) {
    if (model == null) {
      whenLoaded.add(() -> gotoMarker(marker));
      return;
    }
    var index = new ElementIndex(model.design());
    FindingMarkers.scenarioOf(marker)
        .ifPresent(
            id ->
                model
                    .shown()
                    .showScenario(
                        index.find(HydriaPackage.Literals.SCENARIO, id).map(Scenario.class::cast)));
    EObject element = FindingMarkers.elementOf(marker).flatMap(index::find).orElse(model.design());
    model.select(List.of(element));
    model.explain(marker);
    reveal(element);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IPropertySheetPage.class) {
      return type.cast(new PropertiesPage(this));
    } else if (type == EditActions.class) {
      return type.cast(actions);
    }
    return type == IContentOutlinePage.class
        ? type.cast(new OutlinePage(this))
        : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    model().ifPresent(OpenModel::close);
    super.dispose();
  }

  private IFile file() {
    return ((IFileEditorInput) getEditorInput()).getFile();
  }

  private void show(IFile file) {
    setInputWithNotify(new FileEditorInput(file));
    setPartName(file.getName());
  }

  private void saved() {
    show(model.session().file());
    announceDirty();
  }

  private void moved(IFile target) {
    show(target);
    model().ifPresent(open -> open.session().moveTo(target));
  }

  /** Unsaved edits are never replaced; the save then asks what to do. */
  private void checkDisk() {
    if (isDirty()) {
      return;
    } else if (!file().exists()) {
      getSite().getPage().closeEditor(this, false);
    } else if (failure != null || model != null && model.session().isChangedOnDisk()) {
      load();
    }
  }

  private void load() {
    int own = ++loads;
    IFile file = file();
    Display display = area.getDisplay();
    replace(null, null);
    Jobs.create(
            Texts.of("Opening {0}", file.getName()),
            progress -> {
              Runnable outcome;
              try {
                var loaded = new OpenModel(ModelSession.open(file), display);
                outcome = () -> replace(loaded, null);
              } catch (InputException e) {
                outcome = () -> replace(null, Texts.reason(e));
              } catch (RuntimeException | OutOfMemoryError e) {
                outcome = () -> replace(null, file.getName() + ": " + e);
              }
              Runnable show = outcome;
              display.asyncExec(
                  () -> {
                    if (!area.isDisposed() && own == loads) {
                      show.run();
                    }
                  });
            })
        .schedule();
  }

  private void replace(OpenModel loaded, String fault) {
    model().ifPresent(OpenModel::close);
    model = loaded;
    failure = fault;
    Stream.of(area.getChildren()).forEach(Widget::dispose);
    var page = new Composite(area, SWT.NONE);
    if (loaded != null) {
      loaded.start();
      createContents(page, loaded);
      loaded.listen(page, this::changed);
      loaded.typing().onChange(() -> loaded.later(this::announceDirty));

      if (loaded.session().isRecovered()) {
        loaded.later(this::offerRecovered);
      }
    } else if (fault != null) {
      Notice.failure(page, fault, this::load);
    } else {
      Notice.waiting(page, Texts.of("Opening {0}", getPartName()) + "…");
    }
    area.layout(true, true);
    selection.follow(loaded);
    actions.update();
    onReplace.forEach(Runnable::run);
    if (loaded != null) {
      whenLoaded.forEach(Runnable::run);
      whenLoaded.clear();
    }
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
  }

  private void changed(OpenModel.Change change) {
    actions.update();
    if (change == OpenModel.Change.DESIGN) {
      announceDirty();
    } else if (change == OpenModel.Change.SELECTION) {
      selection.announce();
    }
  }

  private void announceDirty() {
    if (announcedDirty != isDirty()) {
      announcedDirty = isDirty();
      firePropertyChange(PROP_DIRTY);
    }
  }

  private void offerRecovered() {
    announceDirty();
    if (MessageDialog.open(
            MessageDialog.INFORMATION,
            getSite().getShell(),
            "Hydria",
            Texts.literal(
                Message.of(
                    "Hydria was stopped with unsaved work on {0}, which has been recovered. The file itself is as it was.",
                    getPartName())),
            SWT.NONE,
            Texts.of("Keep the Work"),
            Texts.of("Go Back to the File"))
        == 1) {
      load();
      announceDirty();
    }
  }

  /**
   * Where on the map a paste should have its middle, as x and y; nothing to keep it where it was
   * copied.
   */
  public @NonNull Optional<double @NonNull []> pastePoint() {
    return Optional.empty();
  }
}
