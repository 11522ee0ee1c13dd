package org.hydria.ui.widgets;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.hydria.ui.Texts;

/** Runs work that the user waits for off the UI thread, and explains its failure. */
public final class Tasks {
  private Tasks() {}

  /**
   * Blocks input meanwhile. Returns the result, or nothing once the user has been told why there is
   * none.
   */
  public static <T> Optional<T> modal(Shell shell, Object failure, Callable<T> work) {
    List<T> result = new ArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  result.add(work.call());
                } catch (Exception e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      refuse(shell, failure, e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return result.stream().findFirst();
  }

  public static void refuse(Shell shell, Object failure, Throwable cause) {
    MessageDialog.openError(
        shell,
        "Hydria",
        Texts.literal(
            (failure instanceof String english ? Texts.reword(english) : Texts.say(failure))
                + ":\n\n"
                + Texts.reason(cause)));
  }
}
