package org.hydria.ui.results;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.results.LongSection;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Works;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;
import org.hydria.ui.Theme;
import org.hydria.ui.widgets.Chart;
import org.hydria.ui.widgets.ModelPage;

/**
 * The long section between the two nodes that were selected last, with the grade lines of the
 * ticked scenarios.
 */
final class ProfilePage extends ModelPage {
  private static final Map<LongSection.Kind, Chart.Look> LOOKS =
      Map.of(
          LongSection.Kind.GROUND,
          new Chart.Look(Theme.pick(0x8C6E46, 0xC9A877), SWT.LINE_SOLID),
          LongSection.Kind.PIPE,
          new Chart.Look(Theme.INK, SWT.LINE_DOT),
          LongSection.Kind.CLASS_LIMIT,
          new Chart.Look(Theme.QUIET, SWT.LINE_DASH),
          LongSection.Kind.ENVELOPE,
          new Chart.Look(Theme.pick(0x7B1FA2, 0xD29CF0), SWT.LINE_DASHDOT),
          LongSection.Kind.VAPOUR,
          new Chart.Look(Theme.ALARM, SWT.LINE_DOT));

  private static final String CLASS_LIMIT = Texts.of("Class limit");

  private final Set<String> hidden = new HashSet<>();
  private List<Node> ends = List.of();

  ProfilePage(ModelHost editor) {
    super(editor);
  }

  @Override
  protected void fill(Composite parent, OpenModel model) {
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
    CheckboxTableViewer cases = CheckboxTableViewer.newCheckList(page, SWT.V_SCROLL);
    cases.setContentProvider(ArrayContentProvider.getInstance());
    GridDataFactory.fillDefaults().hint(120, 20).applyTo(cases.getTable());
    var chart = new Chart(page);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
    var latest = new Latest<Optional<LongSection>>(model, chart, section -> plot(chart, section));
    Runnable update =
        () -> {
          chart.setStale(latest.isWaiting() || model.shown().analysis().isEmpty());
          List<Node> selected = selectedEnds(model);
          ends =
              selected.size() == 2
                  ? selected
                  : ends.stream().anyMatch(ElementIndex::isMissing) ? List.of() : ends;
          model
              .shown()
              .analysis()
              .ifPresent(
                  analysis -> {
                    List<String> ids =
                        Stream.concat(
                                analysis.cases().stream().map(LoadCase::id), Stream.of(CLASS_LIMIT))
                            .toList();
                    if (!ids.equals(cases.getInput())) {
                      cases.setInput(ids);
                      cases.setCheckedElements(
                          ids.stream().filter(id -> !hidden.contains(id)).toArray());
                    }
                    List<String> between =
                        ends.stream().map(node -> ElementRef.of(node).id()).toList();
                    List<LoadCase> chosen =
                        analysis.cases().stream()
                            .filter(each -> !hidden.contains(each.id()))
                            .map(model.shown()::atShownTime)
                            .toList();
                    latest.ask(
                        List.of(
                            between,
                            analysis,
                            Set.copyOf(hidden),
                            model.caseId(),
                            model.shown().time()),
                        () -> survey(analysis, between, chosen));
                    chart.setStale(latest.isWaiting());
                  });
        };
    cases.addCheckStateListener(
        event -> {
          if (!hidden.remove(event.getElement())) {
            hidden.add((String) event.getElement());
          }
          update.run();
        });
    model.listen(page, change -> update.run());
    update.run();
  }

  private static Optional<LongSection> survey(
      Analysis analysis, List<String> ends, List<LoadCase> cases) {
    return analysis.contributions().all(LongSection.Surveyor.class).stream()
        .filter(any -> ends.size() == 2)
        .findFirst()
        .flatMap(surveyor -> surveyor.between(analysis, ends.get(0), ends.get(1), cases));
  }

  /** The selected nodes, or the ends of a lone pipe or sewer, or of a lone station's main. */
  private static List<Node> selectedEnds(OpenModel model) {
    List<EObject> selection = model.selection();
    if (selection.size() != 1) {
      return Designs.only(Node.class, selection);
    }
    Stream<Link> links =
        selection.get(0) instanceof Station station
            ? model.design().getLinks().stream()
                .filter(link -> link instanceof RisingMain && link.getFrom() == station)
            : Designs.only(Link.class, selection).stream();
    return links
        .filter(link -> Works.length(link) > 0)
        .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
        .filter(Objects::nonNull)
        .toList();
  }

  private void plot(Chart chart, Optional<LongSection> drawn) {
    chart.setStale(editor.model().flatMap(OpenModel::analysis).isEmpty());
    if (drawn.isEmpty()) {
      chart.show(
          "",
          ends.isEmpty()
              ? "Click a pipe on the map, or a node and then Shift-click another."
              : "No links join these two nodes.",
          List.of());
      return;
    }
    LongSection section = drawn.get();
    chart.show(
        "Chainage (m)",
        "Level (m)",
        section.lines().stream()
            .filter(
                line ->
                    line.kind() != LongSection.Kind.CLASS_LIMIT || !hidden.contains(CLASS_LIMIT))
            .map(
                line ->
                    new Chart.Series(
                        line.kind() == LongSection.Kind.GRADE
                            ? line.name()
                            : Texts.reword(line.name()),
                        line.chainage(),
                        line.level(),
                        Optional.ofNullable(LOOKS.get(line.kind()))))
            .toList());
    chart.annotate(
        Stream.concat(
                section.stations().stream()
                    .map(mark -> new Chart.Note(mark.chainage(), mark.level(), mark.text(), false)),
                section.violations().stream()
                    .map(
                        mark ->
                            new Chart.Note(
                                mark.chainage(), mark.level(), Texts.reword(mark.text()), true)))
            .toList());
  }
}
