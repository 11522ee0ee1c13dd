package org.hydria.diagram.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.ui.OpenModel;

/**
 * The map. The network is painted into a picture when something changes, and the tool over that.
 */
public final class MapCanvas extends Canvas {
  public static final Color ACCENT = new Color(0, 168, 120);

  /** Signs and labels reach this many pixels from their element. */
  private static final int BORDER = 24;

  private final OpenModel model;
  private final Viewport view = new Viewport();
  private final Colouring nodes;
  private final Colouring links;
  private final Font plain;
  private final Font bold;
  private Scene scene;
  private Badges badges;
  private Image picture;
  private boolean ids = true;
  private boolean values = true;

  /** Until the user moves the view, it keeps fitting the network to the window. */
  private boolean fitting = true;

  public MapCanvas(Composite parent, OpenModel model) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.model = model;
    nodes = new Colouring(model, ElementRef.NODE);
    links = new Colouring(model, ElementRef.LINK);
    scene = new Scene(model.design());
    ResourceManager resources = JFaceResources.managerFor(this);
    FontDescriptor small = FontDescriptor.createFrom(getFont()).increaseHeight(-2);
    plain = resources.create(small);
    bold = resources.create(small.setStyle(SWT.BOLD));
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Dispose, event -> dropPicture());
    addListener(
        SWT.Resize,
        event -> {
          view.resize(getSize().x, getSize().y);
          if (fitting) {
            fit();
          }
          repaint();
        });
    model.listen(this, this::changed);
  }

  public OpenModel model() {
    return model;
  }

  public Scene scene() {
    return scene;
  }

  /** For reading. Move it within {@link #navigate}. */
  public Viewport view() {
    return view;
  }

  public Colouring nodes() {
    return nodes;
  }

  public Colouring links() {
    return links;
  }

  public void showLabels(boolean withIds, boolean withValues) {
    ids = withIds;
    values = withValues;
    repaint();
  }

  public void navigate(Consumer<Viewport> move) {
    fitting = false;
    move.accept(view);
    repaint();
  }

  /** Zooms about the middle. */
  public void zoom(double factor) {
    navigate(moved -> moved.zoom(factor, getSize().x / 2, getSize().y / 2));
  }

  public void fit() {
    navigate(moved -> moved.fit(scene.extent(), Legend.WIDTH));
    fitting = true;
  }

  /**
   * Pans to an element unless it is in view, and zooms in where the view is too crowded to make it
   * out.
   */
  public void reveal(EObject object) {
    scene
        .figureOf(object)
        .ifPresent(
            figure -> {
              int crowd = scene.meeting(view.visible(0)).size();
              if (crowd > Labels.MOST || !view.visible(-BORDER).holds(figure.extent())) {
                double[] middle =
                    figure.isNode() ? figure.route().points() : figure.route().pointAt(0.5);
                navigate(moved -> moved.centreOn(middle[0], middle[1]));
                zoom(crowd > Labels.MOST ? Math.sqrt(8.0 * crowd / Labels.MOST) : 1);
              }
            });
  }

  /** The element whose sign, line or badge is under a pixel. */
  public Optional<Element> elementAt(int x, int y) {
    return scene.at(x, y, view).or(() -> badges == null ? Optional.empty() : badges.at(x, y));
  }

  public void repaint() {
    dropPicture();
    redraw();
  }

  Font font(boolean strong) {
    return strong ? bold : plain;
  }

  private void changed(OpenModel.Change change) {
    if (change == OpenModel.Change.TOPIC) {
      return;
    }
    if (change == OpenModel.Change.DESIGN) {
      scene = new Scene(model.design());
      fitting = false;
    }
    nodes.update();
    links.update();
    repaint();
  }

  private void dropPicture() {
    if (picture != null) {
      picture.dispose();
      picture = null;
    }
  }

  private void paint(GC gc) {
    if (picture == null) {
      picture = new Image(getDisplay(), Math.max(1, getSize().x), Math.max(1, getSize().y));
      var own = new GC(picture);
      try {
        paintNetwork(own);
      } finally {
        own.dispose();
      }
    }
    gc.drawImage(picture, 0, 0);
    gc.setAntialias(SWT.ON);
  }

  private void paintSelection(GC gc) {
    gc.setAntialias(SWT.ON);
    List<Figure> selected =
        model.selection().stream()
            .flatMap(object -> scene.figureOf(object).stream())
            .filter(figure -> view.visible(BORDER).meets(figure.extent()))
            .toList();
    gc.setForeground(ACCENT);
    gc.setAlpha(80);
    gc.setLineWidth(13);
    gc.setLineCap(SWT.CAP_ROUND);
    Pen.stroke(gc, selected, view);
    gc.setAlpha(255);
    gc.setLineWidth(2);
    for (Figure node : selected.stream().filter(Figure::isNode).toList()) {
      Point at = node.screenAt(0, view);
      int radius = node.element() instanceof Junction ? 11 : 17;
      gc.drawOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
    }
  }

  private void paintNetwork(GC gc) {
    gc.setBackground(Symbols.PAPER);
    gc.fillRectangle(view.bounds());
    List<Figure> visible = scene.meeting(view.visible(BORDER));
    paintSelection(gc);
    new NetworkPainter(this, gc, visible).paint();
    badges = new Badges(this, visible);
    var legend = new Legend(this, gc);
    if (visible.size() <= Labels.MOST && (ids || values)) {
      var labels = new Labels(this, gc);
      labels.reserve(legend.area());
      badges.areas().forEach(labels::reserve);
      labels.paint(visible, ids, values);
    }
    badges.paint(gc);
    legend.paint(gc);
    if (model.design().isToScale()) {
      gc.setFont(plain);
      ScaleBar.paint(gc, view);
    }
  }
}
