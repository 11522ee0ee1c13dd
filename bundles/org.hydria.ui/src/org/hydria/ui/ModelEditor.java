package org.hydria.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hydria.ui.editor.ModelSelection;
import org.hydria.ui.editor.Notice;
import org.hydria.ui.outline.OutlinePage;
import org.hydria.workspace.Projects;

/**
 * An editor of one {@link ModelDocument}. It explains a file that can't be read, and provides undo,
 * the Properties page and the Outline.
 */
@NonNullByDefault({})
public abstract class ModelEditor extends EditorPart implements IGotoMarker, ISaveablePart2 {
  private final ModelSelection selection = new ModelSelection();
  private ModelDocument document;
  private ModelHost host;
  private Composite area;

  /** Fills the editor's area, each time that a model has been loaded. */
  protected abstract void createContents(@NonNull Composite parent, @NonNull OpenModel loaded);

  /** Brings an object into view, if the editor shows it. */
  public abstract void reveal(@NonNull EObject object);

  /** The model, once it has been loaded. */
  public final @NonNull Optional<@NonNull OpenModel> model() {
    return document.model();
  }

  /** Why the file could not be opened, if it could not. */
  public final @NonNull Optional<@NonNull String> failure() {
    return document.failure();
  }

  /**
   * Calls back whenever another model, or none, takes the place of the present one, until the owner
   * is disposed.
   */
  public final void onReplace(@NonNull Widget owner, @NonNull Runnable callback) {
    host.onReplace(owner, callback);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    try {
      if (input instanceof IFileEditorInput inWorkspace) {
        document = ModelDocument.of(inWorkspace.getFile());
      } else if (input instanceof IURIEditorInput external) {
        document = ModelDocument.of(Projects.fileFor(Path.of(external.getURI())));
      } else {
        throw new PartInitException("Only a file can be opened as a model");
      }
    } catch (CoreException e) {
      throw new PartInitException(e.getStatus());
    }
    host = new ModelHost(this, document);
    showFile();
    site.setSelectionProvider(selection);
  }

  @Override
  public void createPartControl(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    area.setLayout(new FillLayout());
    host.actions().contributeTo(getEditorSite().getActionBars());
    document.load();
    showModel();
    Runnable unlisten = document.listen(this::changed);
    area.addListener(SWT.Dispose, event -> unlisten.run());
  }

  @Override
  public void setFocus() {
    host.activated();
    host.actions().contributeTo(getEditorSite().getActionBars());
    area.setFocus();
  }

  @Override
  public boolean isDirty() {
    return document != null && document.isDirty();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return failure().isEmpty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    monitor.setCanceled(!document.save());
  }

  @Override
  public void doSaveAs() {
    document.saveAs();
  }

  @Override
  public int promptToSaveOnClose() {
    return ModelHost.askBeforeClosing(document, List.of(host));
  }

  @Override
  public void gotoMarker(IMarker marker) {
    host.gotoMarker(marker);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == ModelHost.class) {
      return type.cast(host);
    } else if (type == IPropertySheetPage.class) {
      return type.cast(host.createProperties());
    }
    return type == IContentOutlinePage.class
        ? type.cast(new OutlinePage(host))
        : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (host != null) {
      host.dispose();
    }
    super.dispose();
  }

  private void changed(ModelDocument.Change change) {
    switch (change) {
      case MODEL -> showModel();
      case FILE -> showFile();
      default -> firePropertyChange(IEditorPart.PROP_DIRTY);
    }
  }

  private void showFile() {
    setInputWithNotify(new FileEditorInput(document.file()));
    setPartName(document.file().getName());
  }

  private void showModel() {
    OpenModel loaded = model().isPresent() ? model().get() : null;
    Stream.of(area.getChildren()).forEach(Widget::dispose);
    var page = new Composite(area, SWT.NONE);
    if (loaded != null) {
      createContents(page, loaded);
      loaded.listen(
          page,
          change -> {
            if (change == OpenModel.Change.SELECTION) {
              selection.announce();
            }
          });
    } else if (failure().isPresent()) {
      Notice.failure(page, failure().get(), document::reload);
    } else {
      Notice.waiting(page, Texts.of("Opening {0}", getPartName()) + "…");
    }
    area.layout(true, true);
    selection.follow(loaded);
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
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
