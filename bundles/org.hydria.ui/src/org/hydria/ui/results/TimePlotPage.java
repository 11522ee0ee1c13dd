package org.hydria.ui.results;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.hydria.core.results.Measure;
import org.hydria.core.results.Timeline;
import org.hydria.core.values.ElementRef;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.widgets.Chart;
import org.hydria.ui.widgets.ModelPage;

/** The time plot of one editor's model. */
final class TimePlotPage extends ModelPage {
  private static final double HOUR = 3600;

  private List<Measure> measures = List.of();
  private Measure chosen;

  TimePlotPage(ModelHost editor) {
    super(editor);
  }

  @Override
  protected void fill(Composite parent, OpenModel model) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
    var list = new org.eclipse.swt.widgets.List(page, SWT.SINGLE | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().hint(120, 20).applyTo(list);
    var chart = new Chart(page);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
    Runnable update =
        () -> {
          offer(list, model);
          plot(chart, model);
        };
    list.addListener(
        SWT.Selection,
        event -> {
          chosen = measures.get(Math.max(0, list.getSelectionIndex()));
          plot(chart, model);
        });
    chart.addListener(
        SWT.MouseDown,
        event ->
            model.shown().timeline().frames().stream()
                .map(Timeline.Frame::time)
                .min(Comparator.comparingDouble(time -> Math.abs(time - HOUR * chart.xAt(event.x))))
                .ifPresent(model.shown()::showTime));
    model.listen(page, change -> update.run());
    update.run();
  }

  private void offer(org.eclipse.swt.widgets.List list, OpenModel model) {
    String kind = model.selection().isEmpty() ? "" : ElementRef.of(model.selection().get(0)).kind();
    List<Measure> next =
        model.shown().timeline().frames().stream()
            .limit(1)
            .flatMap(frame -> frame.results().measures().stream())
            .filter(measure -> measure.kind().equals(kind))
            .toList();
    if (!next.equals(measures) || list.getItemCount() != next.size()) {
      measures = next;
      chosen =
          next.isEmpty() || chosen != null && next.contains(chosen)
              ? chosen
              : next.stream().filter(Measure::directed).findFirst().orElse(next.get(0));
      list.setItems(
          next.stream().map(measure -> Texts.say(measure.title())).toArray(String[]::new));
      list.select(chosen == null ? -1 : next.indexOf(chosen));
    }
  }

  private void plot(Chart chart, OpenModel model) {
    List<Timeline.Frame> frames = model.shown().timeline().frames();
    if (model.shown().isSimulating()) {
      chart.show("", "Simulating…", List.of());
    } else if (measures.isEmpty()) {
      boolean steady = model.shown().durationOf(model.caseId()) == 0;
      chart.show(
          "",
          steady
              ? model.shown().hasPeriods()
                  ? "This scenario is a snapshot. Choose one that is a period."
                  : "This model is steady. Give it a duration under Model > Times."
              : frames.isEmpty() ? "There are no results." : "Select nodes or links on the map.",
          List.of());
    } else {
      double[] hours = frames.stream().mapToDouble(frame -> frame.time() / HOUR).toArray();
      List<ElementRef> plotted =
          model.selection().stream()
              .map(ElementRef::of)
              .filter(each -> each.kind().equals(chosen.kind()))
              .toList();
      String cut =
          plotted.size() > Chart.MOST_SERIES
              ? Texts.of(", first {0} of {1}", Chart.MOST_SERIES, plotted.size())
              : "";
      chart.show(
          "Hours",
          Texts.heading(chosen) + cut,
          plotted.stream()
              .limit(Chart.MOST_SERIES)
              .map(
                  each ->
                      new Chart.Series(
                          each.id(),
                          hours,
                          frames.stream()
                              .mapToDouble(
                                  frame ->
                                      chosen
                                          .unit()
                                          .fromSi(frame.results().value(chosen, each.id())))
                              .toArray()))
              .toList());
      chart.mark(model.shown().time() / HOUR);
    }
  }
}
