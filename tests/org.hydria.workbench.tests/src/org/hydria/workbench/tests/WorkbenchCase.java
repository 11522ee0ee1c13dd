package org.hydria.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.ui.ModelEditor;
import org.hydria.ui.OpenModel;
import org.hydria.workspace.FindingMarkers;
import org.hydria.workspace.ModelSession;
import org.hydria.workspace.Projects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.osgi.framework.FrameworkUtil;

/**
 * Gives each test a project of its own and ways to work the IDE. A test fails if anything is logged
 * as an error.
 */
abstract class WorkbenchCase {
  /** Only a test that has hung waits this long. */
  private static final long PATIENCE_MS = 60_000;

  /** The editors that the application had opened by itself when the first test began. */
  static final List<String> OPENED_AT_START =
      Stream.of(page().getEditorReferences()).map(IEditorReference::getName).toList();

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  IProject project;
  ModelEditor editor;
  OpenModel model;

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  @BeforeEach
  void createProject(TestInfo test) throws CoreException {
    Platform.addLogListener(listener);
    page().closeAllEditors(false);
    project = Projects.obtain(test.getTestMethod().orElseThrow().getName());
  }

  @AfterEach
  void requireCleanLog() {
    // An editor of Sirius's that is closed unasked hands its unsaved work to a new map editor.
    while (page().getEditorReferences().length > 0) {
      page().closeAllEditors(false);
      settle();
    }
    Platform.removeLogListener(listener);
    assertEquals(List.of(), errors);
  }

  static String sikinos() throws IOException {
    return example("sikinos");
  }

  static String example(String name) throws IOException {
    try (InputStream in =
        FrameworkUtil.getBundle(ModelEditor.class)
            .getEntry("examples/" + name + "/" + name + ".hydria")
            .openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  IFile write(String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
    return file;
  }

  static String read(IFile file) throws IOException {
    return Files.readString(Projects.pathOf(file));
  }

  void open(IFile file) throws CoreException {
    editor = (ModelEditor) IDE.openEditor(page(), file);
    await("the editor to load", () -> editor.model().isPresent() || editor.failure().isPresent());
    model = editor.model().orElse(null);
    settle();
  }

  /** Lets the builder, the checks and the UI finish all that they have to do. */
  static void settle() {
    for (int round = 0; round < 3; round++) {
      await(
          "the jobs to end",
          () ->
              Stream.of(ModelSession.JOBS, ResourcesPlugin.FAMILY_AUTO_BUILD)
                  .allMatch(family -> Job.getJobManager().find(family).length == 0));
    }
  }

  static void await(String what, BooleanSupplier done) {
    long deadline = System.currentTimeMillis() + PATIENCE_MS;
    do {
      assertTrue(System.currentTimeMillis() < deadline, () -> "Gave up waiting for " + what);
      if (!Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(2_000_000);
        if (done.getAsBoolean()) {
          return;
        }
      }
    } while (true);
  }

  /** The file's markers, each as its code and element. */
  static List<String> markers(IFile file) throws CoreException {
    return Stream.of(file.findMarkers(FindingMarkers.TYPE, false, IResource.DEPTH_ZERO))
        .map(WorkbenchCase::describe)
        .sorted()
        .toList();
  }

  static String describe(IMarker marker) {
    return (marker.getAttribute(FindingMarkers.CODE, "")
            + " "
            + marker.getAttribute(FindingMarkers.ELEMENT, ""))
        .strip();
  }

  EObject element(String reference) {
    return new ElementIndex(model.design()).find(ElementRef.parse(reference)).orElseThrow();
  }

  void select(String reference) {
    model.select(List.of(element(reference)));
    settle();
  }

  double result(String reference, String measure) {
    return model.shown().valuesOf(element(reference)).get(measure).si();
  }

  /** Types into the field of the Properties view, and presses Enter. */
  static void type(EStructuralFeature feature, String text) {
    Text field = widget(Text.class, each -> each.getData() == feature);
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  /** Runs a standard command, such as Undo, as its key would in the editor. */
  void run(ActionFactory command) throws CommandException {
    page().activate(editor);
    settle();
    editor.getSite().getService(IHandlerService.class).executeCommand(command.getCommandId(), null);
    settle();
  }

  /** The one control of a type that is on screen and suits. */
  static <T extends Control> T widget(Class<T> type, Predicate<T> suits) {
    List<T> found =
        Stream.of(Display.getCurrent().getShells())
            .flatMap(WorkbenchCase::descendants)
            .filter(type::isInstance)
            .map(type::cast)
            .filter(Control::isVisible)
            .filter(suits)
            .distinct()
            .toList();
    assertEquals(1, found.size(), () -> "Controls of type " + type.getSimpleName() + ": " + found);
    return found.get(0);
  }

  private static Stream<Control> descendants(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(WorkbenchCase::descendants)
            : Stream.empty());
  }

  /** Runs something that opens a dialog, and presses one of its buttons. Returns what it said. */
  static String answering(String button, Runnable asking) {
    List<String> said = new ArrayList<>();
    Display display = Display.getCurrent();
    Listener shown =
        event -> {
          if (event.widget instanceof Shell dialog && said.isEmpty()) {
            descendants(dialog)
                .filter(
                    each ->
                        each instanceof Button own && own.getText().replace("&", "").equals(button))
                .findFirst()
                .ifPresent(
                    found -> {
                      said.add(
                          descendants(dialog)
                              .map(each -> each instanceof Label label ? label.getText() : "")
                              .collect(Collectors.joining()));
                      display.asyncExec(() -> found.notifyListeners(SWT.Selection, new Event()));
                    });
          }
        };
    display.addFilter(SWT.Show, shown);
    try {
      asking.run();
      settle();
    } finally {
      display.removeFilter(SWT.Show, shown);
    }
    return String.join("", said);
  }

  /** Picks an item of the Calculate menu, and takes its dialog as it comes. */
  static void calculate(String title) {
    Shell window = page().getWorkbenchWindow().getShell();
    window
        .getDisplay()
        .asyncExec(
            () -> {
              await(
                  "the dialog",
                  () ->
                      window.getShells().length > 0
                          && Stream.of(window.getShells())
                              .anyMatch(
                                  dialog -> dialog.isVisible() && dialog.getText().equals(title)));
              widget(Button.class, button -> button == button.getShell().getDefaultButton())
                  .notifyListeners(SWT.Selection, new Event());
            });
    pick("Calculate", title);
    settle();
  }

  /** Picks an item of the menu bar, by the starts of the labels on the way to it. */
  static void pick(String... labels) {
    Menu menu = page().getWorkbenchWindow().getShell().getMenuBar();
    MenuItem item = null;
    for (String label : labels) {
      menu.notifyListeners(SWT.Show, new Event());
      item =
          Stream.of(menu.getItems())
              .filter(each -> each.getText().replace("&", "").startsWith(label))
              .findFirst()
              .orElseThrow();
      menu = item.getMenu();
    }
    item.notifyListeners(SWT.Selection, new Event());
  }
}
