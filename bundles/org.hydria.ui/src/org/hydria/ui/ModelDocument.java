package org.hydria.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.hydria.core.io.InputException;
import org.hydria.core.text.Message;
import org.hydria.ui.editor.FileWatch;
import org.hydria.ui.editor.Saving;
import org.hydria.workspace.Jobs;
import org.hydria.workspace.ModelSession;

/**
 * The one live state of a model file, which all of its editors share. It loads the file, saves it
 * and follows it on disk, and it closes with its last editor. For the UI thread.
 */
public final class ModelDocument {
  /** What has changed. */
  public enum Change {
    /** Another model, or none, has taken the place of the last. */
    MODEL,
    /** Whether there is unsaved work. */
    DIRTY,
    /** The file has been moved, or saved under another name. */
    FILE
  }

  /** A file that is saved and closed with the model, such as the layout of its schematics. */
  public interface Companion {
    boolean isDirty();

    /** Returns whether it saved. */
    boolean save();

    void close();
  }

  private static final List<ModelDocument> OPEN = new ArrayList<>();

  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final FileWatch watch = new FileWatch(this::file, this::moved, this::checkDisk);
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final List<Companion> companions = new CopyOnWriteArrayList<>();

  /** The one that was used last comes first. */
  private final List<ModelHost> hosts = new CopyOnWriteArrayList<>();

  private volatile IFile file;
  private Optional<OpenModel> model = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private int loads;
  private int holds;
  private boolean announcedDirty;

  private ModelDocument(IFile file) {
    this.file = file;
  }

  /** The document of a file, which is made if need be. It is loaded when that is asked for. */
  public static ModelDocument of(IFile file) {
    return find(file)
        .orElseGet(
            () -> {
              var document = new ModelDocument(file);
              OPEN.add(document);
              document.watch.start(document.display);
              return document;
            });
  }

  public static Optional<ModelDocument> find(IFile file) {
    return OPEN.stream().filter(document -> document.file.equals(file)).findFirst();
  }

  public IFile file() {
    return file;
  }

  /** The model, once it has been loaded. */
  public Optional<OpenModel> model() {
    return model;
  }

  /** Why the file could not be opened, if it could not. */
  public Optional<String> failure() {
    return failure;
  }

  /** Its editors, starting with the one that was used last. */
  public List<ModelHost> hosts() {
    return List.copyOf(hosts);
  }

  /** Calls the listener at every change. What is returned stops that. */
  public Runnable listen(Consumer<Change> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Keeps the document open until what is returned has been run. */
  public Runnable hold() {
    holds++;
    return () -> {
      if (--holds == 0) {
        close();
      }
    };
  }

  /** What is returned takes the companion away again. */
  public Runnable add(Companion companion) {
    companions.add(companion);
    return () -> {
      companions.remove(companion);
      announceDirty();
    };
  }

  /** Whether the model or a companion has unsaved work. */
  public boolean isDirty() {
    return isModelDirty() || companions.stream().anyMatch(Companion::isDirty);
  }

  public boolean isModelDirty() {
    return model
        .filter(open -> open.session().history().isDirty() || open.typing().isPending())
        .isPresent();
  }

  /** Tells the listeners, if {@link #isDirty} has changed. */
  public void announceDirty() {
    if (announcedDirty != isDirty()) {
      announcedDirty = isDirty();
      fire(Change.DIRTY);
    }
  }

  /** Saves the model and its companions, and returns whether it did. */
  public boolean save() {
    boolean companionsAlone = isDirty() && !isModelDirty();
    boolean saved =
        (companionsAlone || model.filter(open -> new Saving(shell(), open).save()).isPresent())
            && companions.stream().allMatch(Companion::save);
    followSave();
    return saved;
  }

  public void saveAs() {
    model.ifPresent(open -> new Saving(shell(), open).saveAs());
    followSave();
  }

  /** Starts to load the file in the background, unless that has been done. */
  public void load() {
    if (loads == 0) {
      reload();
    }
  }

  /** Loads the file before it returns, unless it is loaded. */
  public void loadNow() {
    if (model.isEmpty()) {
      loads++;
      read(file).run();
    }
  }

  /** Gives up the model, and loads the file again in the background. */
  void reload() {
    int own = ++loads;
    IFile source = file;
    replace(Optional.empty(), Optional.empty());
    Jobs.create(
            Texts.of("Opening {0}", source.getName()),
            progress -> {
              Runnable show = read(source);
              display.asyncExec(
                  () -> {
                    if (own == loads) {
                      show.run();
                    }
                  });
            })
        .schedule();
  }

  void used(ModelHost host) {
    hosts.remove(host);
    hosts.add(0, host);
  }

  void remove(ModelHost host) {
    hosts.remove(host);
  }

  /** Reads on any thread. What is returned shows the outcome, on the UI thread. */
  private Runnable read(IFile source) {
    try {
      var loaded = new OpenModel(ModelSession.open(source), display);
      return () -> replace(Optional.of(loaded), Optional.empty());
    } catch (InputException e) {
      return () -> replace(Optional.empty(), Optional.of(Texts.reason(e)));
    } catch (RuntimeException | OutOfMemoryError e) {
      return () -> replace(Optional.empty(), Optional.of(source.getName() + ": " + e));
    }
  }

  private void replace(Optional<OpenModel> loaded, Optional<String> fault) {
    model.ifPresent(OpenModel::close);
    model = loaded;
    failure = fault;
    loaded.ifPresent(
        open -> {
          open.start();
          open.listen(
              change -> {
                if (change == OpenModel.Change.DESIGN) {
                  announceDirty();
                }
              });
          open.typing().onChange(() -> open.later(this::announceDirty));
          if (open.session().isRecovered()) {
            open.later(this::offerRecovered);
          }
        });
    fire(Change.MODEL);
    announceDirty();
  }

  private void followSave() {
    model.ifPresent(open -> follow(open.file()));
    announceDirty();
  }

  private void moved(IFile target) {
    model.ifPresent(open -> open.session().moveTo(target));
    follow(target);
  }

  private void follow(IFile target) {
    if (!target.equals(file)) {
      file = target;
      fire(Change.FILE);
    }
  }

  /** Unsaved edits are never replaced; the save then asks what to do. */
  private void checkDisk() {
    if (isModelDirty()) {
      return;
    } else if (!file.exists()) {
      Runnable release = hold();
      hosts.forEach(host -> host.part().getSite().getPage().closeEditor(host.part(), false));
      release.run();
    } else if (failure.isPresent()
        || model.filter(open -> open.session().isChangedOnDisk()).isPresent()) {
      reload();
    }
  }

  private void offerRecovered() {
    if (MessageDialog.open(
            MessageDialog.INFORMATION,
            shell(),
            "Hydria",
            Texts.literal(
                Message.of(
                    "Hydria was stopped with unsaved work on {0}, which has been recovered. The file itself is as it was.",
                    file.getName())),
            SWT.NONE,
            Texts.of("Keep the Work"),
            Texts.of("Go Back to the File"))
        == 1) {
      reload();
    }
  }

  private void close() {
    if (!OPEN.remove(this)) {
      return;
    }
    loads++;
    watch.stop();
    listeners.clear();
    companions.forEach(Companion::close);
    model.ifPresent(OpenModel::close);
  }

  private void fire(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }

  static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
