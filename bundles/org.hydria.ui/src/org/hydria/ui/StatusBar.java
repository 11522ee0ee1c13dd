package org.hydria.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.hydria.core.Contributions;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.results.Timeline;
import org.hydria.core.text.Clock;
import org.hydria.core.values.ElementRef;
import org.hydria.model.HydriaPackage;

/** Below an editor: how the checks stand, and for a period, the time slider. */
public final class StatusBar {
  private static final int FRAME_MS = 250;
  private static final Set<String> DRAWN =
      Set.of(
          ElementRef.NODE, ElementRef.LINK, ElementRef.kindOf(HydriaPackage.Literals.SURGE_DEVICE));

  private final OpenModel model;
  private final Composite bar;
  private final Label sign;
  private final CLabel status;
  private final Composite timeBar;
  private final ToolItem play;
  private final Scale slider;
  private final Label clock;
  private final Runnable tick = this::advance;

  public StatusBar(Composite bar, OpenModel model) {
    this.bar = bar;
    this.model = model;
    GridLayoutFactory.fillDefaults().margins(4, 1).spacing(0, 0).applyTo(bar);
    timeBar = new Composite(bar, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(timeBar);
    play =
        Actions.addTool(new ToolBar(timeBar, SWT.FLAT), SWT.CHECK, "play", "Play the period", tick);
    slider = new Scale(timeBar, SWT.HORIZONTAL);
    slider.setToolTipText(Texts.of("Time"));
    slider.setPageIncrement(1);
    slider.addListener(SWT.Selection, event -> show(slider.getSelection()));
    clock = new Label(timeBar, SWT.NONE);
    var moments = new ToolBar(timeBar, SWT.FLAT);
    Actions.addTool(
        moments,
        SWT.PUSH,
        "worst",
        "Go to the worst moment, of the selected element or else of the design",
        model.shown()::showWorstMoment);
    Actions.addTool(
        moments,
        SWT.PUSH,
        "table",
        "Show the period's tanks, pumps, extremes and switches",
        this::showPeriod);
    var line = new Composite(bar, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(line);
    // Apart from the text, since a CLabel drops its picture when the text is too long.
    sign = new Label(line, SWT.NONE);
    status = new CLabel(line, SWT.NONE);
    Stream.of(timeBar, slider, line, status)
        .forEach(
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                ::applyTo);
    model.listen(bar, change -> refresh());
    refresh();
  }

  private List<Timeline.Frame> frames() {
    return model.shown().timeline().frames();
  }

  private void show(int frame) {
    if (frame < frames().size()) {
      model.shown().showTime(frames().get(frame).time());
    }
  }

  private void advance() {
    if (!play.isDisposed() && play.getSelection() && !frames().isEmpty()) {
      show((slider.getSelection() + 1) % frames().size());
      bar.getDisplay().timerExec(FRAME_MS, tick);
    }
  }

  private void showPeriod() {
    Contributions.installed().all(Calculation.class).stream()
        .filter(calculation -> calculation.id().equals("period"))
        .findFirst()
        .ifPresent(
            period ->
                Calculations.run(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                    period,
                    new Arguments(Map.of(Parameter.SCENARIO.name(), model.caseId())),
                    model));
  }

  private void refresh() {
    ShownResults shown = model.shown();
    long duration = shown.durationOf(shown.caseId());
    timeBar.setVisible(duration > 0);
    ((GridData) timeBar.getLayoutData()).exclude = !timeBar.getVisible();
    slider.setEnabled(frames().size() > 1);
    slider.setMaximum(Math.max(1, frames().size() - 1));
    slider.setSelection(
        (int) frames().stream().filter(frame -> frame.time() < shown.time()).count());
    clock.setText(
        shown.isSimulating()
            ? Texts.of("Simulating…") + " "
            : Texts.of("{0} of {1}", Clock.format(shown.time()), Clock.format(duration)) + " ");
    refreshStatus(shown);
    bar.getParent().layout(true, true);
  }

  private void refreshStatus(ShownResults shown) {
    List<Finding> unbadged = shown.findings().stream().filter(StatusBar::lacksBadge).toList();
    String text = Texts.say(Finding.tally(shown.findings()));
    if (shown.results().isEmpty() && !model.design().getNodes().isEmpty()) {
      text +=
          Texts.of(". No results")
              + shown.findings().stream()
                  .filter(Finding::isError)
                  .findFirst()
                  .map(error -> ": " + Texts.say(error.message()))
                  .orElse("");
    } else if (!unbadged.isEmpty()) {
      text += ". " + Texts.say(unbadged.get(0).message());
    }
    Optional<Severity> worst =
        shown.findings().stream().map(Finding::severity).max(Comparator.naturalOrder());
    sign.setImage(
        shown.isJudged() ? worst.map(Icons::of).orElse(Icons.of("passed")) : Icons.of("waiting"));
    status.setText(
        shown.isJudged()
            ? Texts.literal(text)
            : Texts.of(shown.isFresh() ? "Still checking the rest of the period…" : "Checking…"));
    status.setToolTipText(Texts.literal(Texts.lines(unbadged)));
  }

  /** An error or a warning on the design itself, or on a part of it that no editor draws. */
  private static boolean lacksBadge(Finding finding) {
    return finding.severity() != Severity.INFO
        && finding.about().filter(part -> DRAWN.contains(part.kind())).isEmpty();
  }
}
