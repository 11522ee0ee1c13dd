package org.hydria.sirius;

import static org.hydria.sirius.Reflection.implement;
import static org.hydria.sirius.Reflection.type;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PlatformUI;

/** What plugin.xml contributes to Sirius and to the workbench. */
public final class Extensions {
  private Extensions() {}

  /** Lets Hydria's views and menus work on Sirius's editors. */
  public static final class Hosts implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object editor, Class<T> type) {
      Optional<SchematicEditor> own = SchematicEditor.of((IEditorPart) editor);
      return type.cast(own.isPresent() ? own.get().host() : null);
    }
  }

  /** Gives Sirius's editors Hydria's Properties. */
  public static final class Properties implements IExecutableExtensionFactory {
    @Override
    public Object create() {
      return implement(
          type("ui", "tools.api.properties.ISiriusPropertySheetPageProvider"),
          Map.of(
              "getPropertySheetPage",
              given ->
                  given[0] instanceof IEditorPart editor && SchematicEditor.of(editor).isPresent()
                      ? SchematicEditor.of(editor).get().host().createProperties()
                      : null));
    }
  }

  /** Joins each session to its model as it opens, however it was opened. */
  public static final class Sessions implements IExecutableExtensionFactory {
    /** Of the constants of Sirius's SessionListener. */
    private static final int REPLACED = 5;

    private static final int OPENED = 7;
    private static final int CLOSING = 8;

    @Override
    public Object create() {
      return implement(
          type("", "business.api.session.SessionManagerListener"),
          Map.of("notify", given -> notify(given[0], (Integer) given[1])));
    }

    private static Object notify(Object session, int event) {
      if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        switch (event) {
          case OPENED -> display.syncExec(() -> SiriusSession.attach(session));
          case CLOSING ->
              display.syncExec(
                  () -> SiriusSession.of(session).ifPresent(SiriusSession::closedBySirius));
          case REPLACED ->
              display.asyncExec(
                  () -> SiriusSession.of(session).ifPresent(SiriusSession::layoutReloaded));
          default -> {}
        }
      }
      return session;
    }
  }

  /** Asks Hydria's question about unsaved work, in place of Sirius's, when an editor closes. */
  public static final class SaveQuestion implements IExecutableExtensionFactory {
    @Override
    public Object create() {
      return implement(
          type("common.ui", "tools.api.util.ISaveDialogExtension"),
          Map.of(
              "isSaveDialogFor",
              given -> SiriusSession.of(given[0]).isPresent(),
              // With no buttons, Sirius shows no dialog of its own.
              "getButtons",
              given -> null,
              "reactToValue",
              given -> answer(SiriusSession.of(given[0]).orElseThrow(), (Boolean) given[2])));
    }

    /**
     * Sirius asks when an editor closes and when the session does, and only its stack says which.
     */
    private static int answer(SiriusSession session, boolean stillOpenElsewhere) {
      if (StackWalker.getInstance()
          .walk(
              frames ->
                  frames.noneMatch(frame -> frame.getMethodName().equals("promptToSaveOnClose")))) {
        session.keepLayout();
        return ISaveablePart2.NO;
      }
      return stillOpenElsewhere ? ISaveablePart2.NO : session.askBeforeClosing();
    }
  }
}
