package org.hydria.diagram;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.ui.ModelEditor;
import org.hydria.ui.OpenModel;
import org.hydria.ui.StatusBar;

/** Edits a model on a map, with its results and findings shown live. */
public final class MapEditor extends ModelEditor {
  private MapCanvas map;

  @Override
  protected void createContents(@NonNull Composite parent, @NonNull OpenModel loaded) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    var top = new Composite(parent, SWT.NONE);
    var tools = new Composite(parent, SWT.NONE);
    map = new MapCanvas(parent, loaded);
    var bottom = new Composite(parent, SWT.NONE);
    Stream.of(top, bottom)
        .forEach(
            GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(100, SWT.DEFAULT)
                ::applyTo);
    GridDataFactory.fillDefaults().applyTo(tools);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(map);
    new ViewBar(top, map);
    new Palette(tools, map);
    MapMenu.install(map);
    new StatusBar(bottom, loaded);
    UnplacedNodes.addTo(bottom, loaded);
  }

  @Override
  public void reveal(@NonNull EObject object) {
    map.reveal(object);
  }

  @Override
  public void setFocus() {
    super.setFocus();
    if (map != null && !map.isDisposed()) {
      map.forceFocus();
    }
  }

  /** Under the pointer if that is on the map, and otherwise in the middle of the view. */
  @Override
  public @NonNull Optional<double @NonNull []> pastePoint() {
    Point pointer = map.toControl(map.getDisplay().getCursorLocation());
    Point at =
        map.getClientArea().contains(pointer)
            ? pointer
            : new Point(map.getSize().x / 2, map.getSize().y / 2);
    return Optional.of(new double[] {map.view().mapX(at.x), map.view().mapY(at.y)});
  }
}
