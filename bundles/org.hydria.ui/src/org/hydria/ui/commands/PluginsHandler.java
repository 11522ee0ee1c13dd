package org.hydria.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.text.Message;
import org.hydria.ui.widgets.FindingList;

/** Lists what is loaded, as {@code hydria plugins} does. */
public final class PluginsHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    FindingList.tell(
        HandlerUtil.getActiveShell(event),
        "These plug-ins are loaded.",
        Contributions.installed().plugins().stream()
            .map(
                plugin ->
                    Finding.of(
                        plugin.faults().isEmpty() ? Severity.INFO : Severity.ERROR,
                        "plugin",
                        null,
                        Message.of("{0}", String.join("\n", plugin.lines()))))
            .toList());
    return null;
  }
}
