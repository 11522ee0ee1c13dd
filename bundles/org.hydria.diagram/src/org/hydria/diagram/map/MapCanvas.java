package org.hydria.diagram.map;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Theme;

/**
 * The map. The network is painted into a picture when something changes, and the tool over that.
 */
public final class MapCanvas extends Canvas {
  public static final Color ACCENT = new Color(0, 168, 120);

  /** Signs and labels reach this many pixels from their element. */
  private static final int BORDER = 24;

  /**
   * With more figures than this in view they are plain lines and dots, and while the view moves,
   * with more than the second.
   */
  private static final int MOST_DRAWN = 2500;

  private static final int MOST_DRAWN_MOVING = 150;
  private static final int SETTLE_MS = 150;
  private static final int MOST_EXTENTS = 20_000;

  private final OpenModel model;
  private final Viewport view = new Viewport();
  private final Colouring nodes;
  private final Colouring links;
  private final Font plain;
  private final Font bold;
  private final Underlay underlay = new Underlay(this);
  private final Map<String, Point> extents = new HashMap<>();
  private final Runnable settle = this::settle;
  private Scene scene;

  /** These two hold until the design or the results change. */
  private Crowd crowd;

  private List<Badges.Flag> flags;
  private boolean moving;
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
    // Another editor may have had the model open, and its results are then there already.
    changed(OpenModel.Change.RESULTS);
    underlay.update();
  }

  public Underlay underlay() {
    return underlay;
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
    moving = true;
    getDisplay().timerExec(SETTLE_MS, settle);
    repaint();
  }

  private void settle() {
    moving = false;
    if (!isDisposed()) {
      repaint();
    }
  }

  /** Zooms about the middle. */
  public void zoom(double factor) {
    navigate(moved -> moved.zoom(factor, getSize().x / 2, getSize().y / 2));
  }

  public void fit() {
    navigate(
        moved ->
            moved.fit(scene.extent().isEmpty() ? underlay.extent() : scene.extent(), Legend.WIDTH));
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

  /** After a colouring has been changed. */
  public void recolour() {
    crowd = null;
    repaint();
  }

  /** The size of a label, which is slow to measure. */
  Point extent(GC gc, String text, boolean strong) {
    if (extents.size() > MOST_EXTENTS) {
      extents.clear();
    }
    return extents.computeIfAbsent(
        strong + text,
        key -> {
          gc.setFont(font(strong));
          return text.isEmpty() ? new Point(0, 0) : gc.stringExtent(text);
        });
  }

  Font font(boolean strong) {
    return strong ? bold : plain;
  }

  private void changed(OpenModel.Change change) {
    if (change == OpenModel.Change.DESIGN) {
      boolean wasEmpty = scene.extent().isEmpty();
      scene = new Scene(model.design());
      fitting = false;
      underlay.update();
      // What is imported or pasted into an empty map may lie anywhere.
      if (wasEmpty && model.design().getNodes().size() > 2) {
        fit();
      }
    }
    if (change == OpenModel.Change.DESIGN || change == OpenModel.Change.RESULTS) {
      nodes.update();
      links.update();
      crowd = null;
      flags = null;
    }
    if (change != OpenModel.Change.TOPIC) {
      repaint();
    }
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

  private void paintPixels(GC gc, Consumer<Raster> over) {
    var image =
        new Image(
            getDisplay(),
            (ImageDataProvider)
                zoom -> {
                  var raster = new Raster(view, zoom);
                  underlay.paint(raster);
                  over.accept(raster);
                  return raster.data();
                });
    gc.drawImage(image, 0, 0);
    image.dispose();
  }

  private void paintSelection(GC gc, List<Figure> selected) {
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
    List<Figure> visible = scene.meeting(view.visible(BORDER));
    Set<EObject> chosen = new HashSet<>(model.selection());
    List<Figure> selected =
        chosen.isEmpty()
            ? List.of()
            : visible.stream().filter(figure -> chosen.contains(figure.element())).toList();
    boolean rough = visible.size() > (moving ? MOST_DRAWN_MOVING : MOST_DRAWN);
    crowd = crowd == null ? new Crowd(this) : crowd;
    flags = flags == null ? Badges.flags(this) : flags;
    if (rough || !underlay.isEmpty()) {
      paintPixels(
          gc, rough ? raster -> crowd.paint(raster, visible.size(), selected) : raster -> {});
    } else {
      gc.setBackground(Symbols.PAPER);
      gc.fillRectangle(view.bounds());
    }
    gc.setAntialias(SWT.ON);
    if (rough) {
      new NetworkPainter(this, gc, crowd.signs(view.visible(BORDER))).paintSigns(false);
    } else {
      paintSelection(gc, selected);
      new NetworkPainter(this, gc, visible).paint();
    }
    badges = new Badges(flags, view);
    paintWords(gc, rough ? List.of() : visible);
  }

  private void paintWords(GC gc, List<Figure> visible) {
    var legend = new Legend(this, gc);
    if (visible.size() <= Labels.MOST && (ids || values)) {
      var labels = new Labels(this, gc);
      labels.reserve(legend.area());
      badges.areas().forEach(labels::reserve);
      labels.paint(visible, ids, values);
    }
    badges.paint(gc);
    legend.paint(gc);
    gc.setForeground(Theme.ALARM);
    gc.drawString(underlay.fault(), BORDER / 2, BORDER / 2, true);
    if (model.design().isToScale()) {
      gc.setFont(plain);
      ScaleBar.paint(gc, view);
    }
  }
}
