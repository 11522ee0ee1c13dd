package org.hydria.sirius;

import static org.hydria.sirius.Reflection.call;
import static org.hydria.sirius.Reflection.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PlatformUI;
import org.hydria.core.values.Designs;
import org.hydria.model.Design;
import org.hydria.ui.ModelDocument;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;

/**
 * One of Sirius's sessions, as a companion of the {@link ModelDocument} that it draws. The document
 * holds the design, and the session only the layout and a {@link Mirror} copy. For the UI thread.
 */
final class SiriusSession implements ModelDocument.Companion {
  private static final List<SiriusSession> ATTACHED = new ArrayList<>();

  private final Object session;
  private final Design copy;
  private final IFile file;
  private final ModelDocument document;
  private final Transactions transactions;
  private final Diagrams diagrams;
  private final LayoutFile layout;
  private final List<SchematicEditor> editors = new ArrayList<>();
  private final List<Runnable> cleanUps = new ArrayList<>();
  private Optional<UndoBridge> undo = Optional.empty();
  private boolean quiet;
  private boolean redrawDue;

  private SiriusSession(Object session, Design copy, IFile file) {
    this.session = session;
    this.copy = copy;
    this.file = file;
    document = ModelDocument.of(file);
    transactions = Transactions.of(session);
    diagrams = new Diagrams(session, copy);
    layout = new LayoutFile(session, copy.eResource(), document);
  }

  /** Joins an open session to its model's document, if it draws one model and nothing else. */
  static Optional<SiriusSession> attach(Object session) {
    List<Resource> drawn =
        Designs.only(Resource.class, list(call(session, "getSemanticResources")));
    if (of(session).isEmpty()
        && drawn.size() == 1
        && drawn.get(0).getURI().isPlatformResource()
        && drawn.get(0).getContents().stream().findFirst().orElse(null) instanceof Design design) {
      new SiriusSession(session, design, Sirius.fileOf(drawn.get(0))).start();
    }
    return of(session);
  }

  static Optional<SiriusSession> of(Object session) {
    return ATTACHED.stream().filter(each -> each.session == session).findFirst();
  }

  static Optional<SiriusSession> drawing(Design copy) {
    return ATTACHED.stream().filter(each -> each.copy == copy).findFirst();
  }

  ModelDocument document() {
    return document;
  }

  Transactions transactions() {
    return transactions;
  }

  Diagrams diagrams() {
    return diagrams;
  }

  /** Nothing while the model is being loaded again. */
  Optional<LiveDesign> live() {
    return LiveDesign.of(copy);
  }

  boolean isOpen() {
    return ATTACHED.contains(this);
  }

  List<SchematicEditor> editors() {
    return List.copyOf(editors);
  }

  boolean hasEditors() {
    return !editors.isEmpty();
  }

  void opened(SchematicEditor editor) {
    if (editors.isEmpty()) {
      // The editor's own first refresh is not for the user to undo.
      transactions.forgetUndo();
    }
    editors.add(editor);
    changed();
  }

  /** Sirius may go on to undo all that is unsaved, which must not reach the model. */
  void closing(SchematicEditor editor) {
    editors.remove(editor);
    if (isOpen() && editors.isEmpty()) {
      transactions.forgetUndo();
    }
  }

  /** Runs a change that does not count as an edit of the layout. */
  void quietly(Runnable change) {
    boolean before = quiet;
    quiet = true;
    try {
      change.run();
    } finally {
      quiet = before;
      layout.showDirty();
    }
  }

  /** One of Sirius's steps has left the model alone. Those of an opening editor don't count. */
  void layoutEdited() {
    if (!quiet && editors.stream().anyMatch(SchematicEditor::isActive)) {
      layout.noteEdit();
    }
  }

  /** Brings the diagrams up to date with the model, for an editor that is about to open. */
  void prepare() {
    if (!hasEditors()) {
      live().ifPresent(this::startAfresh);
    }
  }

  /** Brings the copy and the diagrams up to date, and empties Sirius's undo. */
  void startAfresh(LiveDesign live) {
    quietly(() -> transactions.unrecorded(() -> diagrams.update(live::updateCopy)));
    transactions.forgetUndo();
  }

  /**
   * Runs a tool's edit, and draws it in the schematics.
   *
   * @param drawnByTool whether the active one is left to the tool, which knows where the user
   *     clicked
   */
  void runTool(Runnable edit, boolean drawnByTool) {
    diagrams.update(
        edit,
        editors.stream()
            .filter(editor -> drawnByTool && editor.isActive())
            .findFirst()
            .flatMap(SchematicEditor::representation));
  }

  /** Sirius has loaded the layout again, since something else has changed its file. */
  void layoutReloaded() {
    layout.noteReload();
    live().ifPresent(this::startAfresh);
  }

  /** For when the last of Sirius's editors is about to close. */
  int askBeforeClosing() {
    int answer =
        ModelHost.askBeforeClosing(document, editors.stream().map(SchematicEditor::host).toList());
    if (answer == ISaveablePart2.NO && isOpen()) {
      // Sirius takes that answer as leave to undo all that is unsaved.
      transactions.forgetUndo();
    }
    return answer;
  }

  /** Has the editors' badges, results and stars brought up to date soon. */
  void changed() {
    if (!redrawDue) {
      redrawDue = true;
      Display.getCurrent().asyncExec(this::redraw);
    }
  }

  @Override
  public boolean isDirty() {
    return layout.isEdited();
  }

  @Override
  public boolean save() {
    return layout.save();
  }

  @Override
  public void close() {
    if (isOpen()) {
      detach();
      // Later, since the editor whose closing has led here has not left the session yet.
      Display.getCurrent()
          .asyncExec(
              () -> {
                if (of(session).isEmpty()
                    && (Boolean) call(session, "isOpen")
                    && !PlatformUI.getWorkbench().isClosing()) {
                  call(session, "close", new NullProgressMonitor());
                }
              });
    }
  }

  /** For when Sirius closes the session by itself. */
  void closedBySirius() {
    leave(this::detach);
  }

  /** Sirius's own Close can't be cancelled, and locks the workspace, so nothing is asked. */
  void keepLayout() {
    layout.snapshot().accept(file);
  }

  private void detach() {
    ATTACHED.remove(this);
    unbind();
    cleanUps.forEach(Runnable::run);
    // If no editor holds the document, this closes it.
    document.hold().run();
  }

  private void start() {
    ATTACHED.add(this);
    layout.takeOver();
    AwtClipboard.prepare();
    EditorWatch.start();
    Badges.install();
    Validation.install();
    Translation.apply(session);
    document.loadNow();
    cleanUps.add(document.add(this));
    cleanUps.add(document.listen(this::documentChanged));
    bind();
  }

  private void documentChanged(ModelDocument.Change change) {
    switch (change) {
      case MODEL -> bind();
      case FILE -> Display.getCurrent().asyncExec(() -> leave(this::close));
      default -> layout.showDirty();
    }
  }

  private void bind() {
    unbind();
    document.model().ifPresent(this::bind);
    if (document.failure().isPresent()) {
      Display.getCurrent().asyncExec(this::giveWayToMap);
    }
  }

  private void bind(OpenModel model) {
    var live = new LiveDesign(copy, model);
    startAfresh(live);
    undo = Optional.of(new UndoBridge(this, live));
    cleanUps.add(
        model.listen(
            change -> {
              if (change == OpenModel.Change.RESULTS) {
                changed();
              }
            }));
  }

  private void unbind() {
    undo.ifPresent(UndoBridge::dispose);
    undo = Optional.empty();
    live().ifPresent(copy.eAdapters()::remove);
  }

  private void redraw() {
    redrawDue = false;
    if (isOpen()) {
      live().filter(live -> !live.isCurrent()).ifPresent(this::startAfresh);
      quietly(() -> editors().forEach(SchematicEditor::redraw));
    }
  }

  /** The map's editor explains a file that can't be read. */
  private void giveWayToMap() {
    if (isOpen() && document.failure().isPresent()) {
      for (SchematicEditor editor : editors()) {
        ModelHost.openMap(editor.page(), document.file());
        editor.page().closeEditor(editor.part(), false);
      }
    }
  }

  /**
   * Closes the editors and leaves the session. If the model has moved, the layout goes with it, and
   * the schematic is opened there.
   */
  private void leave(Runnable ending) {
    if (!isOpen()) {
      return;
    }
    Runnable release = document.hold();
    boolean shown = hasEditors();
    Consumer<IFile> keepLayout = layout.snapshot();
    editors().forEach(editor -> editor.page().closeEditor(editor.part(), false));
    ending.run();
    // Later, since Sirius may hear of a renamed project before the document does.
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (!document.file().equals(file)) {
                keepLayout.accept(document.file());
                if (shown) {
                  OpenInSirius.open(document.file(), OpenInSirius.NETWORK);
                }
              }
              release.run();
            });
  }
}
