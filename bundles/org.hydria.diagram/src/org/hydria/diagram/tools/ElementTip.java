package org.hydria.diagram.tools;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.ToolTip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.hydria.core.check.Finding;
import org.hydria.core.values.Features;
import org.hydria.diagram.map.MapCanvas;
import org.hydria.model.Element;
import org.hydria.ui.Icons;
import org.hydria.ui.ShownResults;
import org.hydria.ui.Texts;

/** The tooltip of an element or its badge: its results, and then its findings. */
final class ElementTip extends ToolTip {
  private static final int MOST_FINDINGS = 6;
  private static final int WIDEST = 440;

  private final MapCanvas map;

  ElementTip(MapCanvas map) {
    super(map);
    this.map = map;
    setShift(new Point(14, 14));
    map.addListener(SWT.MouseExit, event -> hide());
    map.addListener(SWT.MouseWheel, event -> hide());
  }

  @Override
  protected Object getToolTipArea(Event event) {
    return map.elementAt(event.x, event.y).orElse(null);
  }

  @Override
  protected boolean shouldCreateToolTip(Event event) {
    return super.shouldCreateToolTip(event)
        && getToolTipArea(event) != null
        && (event.stateMask & SWT.BUTTON_MASK) == 0;
  }

  @Override
  protected Composite createToolTipContentArea(Event event, Composite parent) {
    var element = (Element) getToolTipArea(event);
    ShownResults shown = map.model().shown();
    var tip = new Composite(parent, SWT.BORDER);
    tip.setBackground(map.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    tip.setBackgroundMode(SWT.INHERIT_DEFAULT);
    // It must not stand between the pointer and what lies under it.
    tip.addListener(SWT.MouseEnter, any -> hide());
    tip.addListener(SWT.MouseMove, any -> hide());
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(6, 3).applyTo(tip);
    addRow(
            tip,
            Icons.of(element.eClass()),
            Texts.say(Features.named(element))
                + shown.stateOf(element).map(state -> " (" + state + ")").orElse(""))
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    shown
        .valuesOf(element)
        .forEach((name, value) -> addRow(tip, null, Texts.of(name) + ": " + Texts.say(value)));
    List<Finding> findings = shown.findingsOf(element);
    findings.stream()
        .limit(MOST_FINDINGS)
        .forEach(
            finding -> addRow(tip, Icons.of(finding.severity()), Texts.say(finding.message())));
    if (findings.size() > MOST_FINDINGS) {
      addRow(tip, null, Texts.of("There are more in Problems."));
    }
    Stream.of(tip.getChildren()).forEach(row -> row.addListener(SWT.MouseEnter, any -> hide()));
    return tip;
  }

  private static Label addRow(Composite tip, Image icon, String text) {
    WidgetFactory.label(SWT.NONE)
        .image(icon)
        .layoutData(new GridData(SWT.LEFT, SWT.TOP, false, false))
        .create(tip);
    Label label = WidgetFactory.label(SWT.WRAP).text(Texts.literal(text)).create(tip);
    GridDataFactory.swtDefaults()
        .hint(
            label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > WIDEST ? WIDEST : SWT.DEFAULT,
            SWT.DEFAULT)
        .applyTo(label);
    return label;
  }
}
