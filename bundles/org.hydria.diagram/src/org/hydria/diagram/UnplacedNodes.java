package org.hydria.diagram;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.hydria.core.Contributions;
import org.hydria.core.edit.Layout;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/**
 * A line under the map, for as long as some nodes can't be drawn because they have no coordinates.
 * A schematic and a table both make such nodes.
 */
final class UnplacedNodes {
  private UnplacedNodes() {}

  static void addTo(Composite bar, OpenModel model) {
    var line = new Link(bar, SWT.NONE);
    line.addListener(
        SWT.Selection,
        event ->
            model.edit(
                "Lay Out", () -> Layout.complete(model.design(), Contributions.installed())));
    Runnable refresh =
        () -> {
          long count =
              model.design().getNodes().stream().filter(node -> !Layout.isPlaced(node)).count();
          if (Long.valueOf(count).equals(line.getData())) {
            return;
          }
          line.setData(count);
          line.setText(
              Texts.of("Nodes that have no coordinates, and are not drawn: {0}.", count)
                  + " <a>"
                  + Texts.of("Lay Out")
                  + "</a>");
          line.setVisible(count > 0);
          GridDataFactory.fillDefaults().indent(4, 0).exclude(count == 0).applyTo(line);
          bar.getParent().layout(true, true);
        };
    model.onEdit(line, refresh);
    refresh.run();
  }
}
