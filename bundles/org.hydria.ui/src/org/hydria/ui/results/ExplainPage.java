package org.hydria.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.ui.ModelHost;
import org.hydria.ui.OpenModel;
import org.hydria.ui.widgets.ModelPage;

/** Explains what was selected last: an element, a finding in Problems, or a row in Results. */
final class ExplainPage extends ModelPage {
  ExplainPage(ModelHost editor) {
    super(editor);
  }

  @Override
  protected void fill(Composite parent, OpenModel model) {
    var text = new DerivationText(parent);
    var latest = new Latest<List<Derivation>>(model, text.control(), text::show);
    Runnable update =
        () -> {
          text.control().setEnabled(model.shown().analysis().isPresent());
          model
              .shown()
              .analysis()
              .ifPresent(
                  analysis -> {
                    Optional<Function<Analysis, List<Derivation>>> topic = model.topic();
                    Optional<LoadCase> loadCase =
                        analysis.find(model.shown().caseId()).map(model.shown()::atShownTime);
                    List<Object> subject =
                        model.selection().stream()
                            .limit(1)
                            .flatMap(
                                part ->
                                    Stream.<Object>of(ElementRef.of(part), Features.named(part)))
                            .toList();
                    latest.ask(
                        List.of(
                            analysis, topic, model.shown().caseId(), model.shown().time(), subject),
                        () ->
                            topic
                                .map(each -> each.apply(analysis))
                                .orElseGet(() -> ofElement(loadCase, subject)));
                  });
        };
    model.listen(text.control(), change -> update.run());
    IWorkbenchPage page = editor.part().getSite().getPage();
    ISelectionListener problems =
        (part, selection) -> {
          if (part instanceof ProblemsView && selection instanceof IStructuredSelection chosen) {
            Adapters.of(chosen.getFirstElement(), IMarker.class)
                .filter(marker -> marker.getResource().equals(model.session().file()))
                .ifPresent(model::explain);
          }
        };
    page.addSelectionListener(problems);
    problems.selectionChanged(page.getActivePart(), page.getSelection());
    text.control().addListener(SWT.Dispose, event -> page.removeSelectionListener(problems));
    update.run();
  }

  private static List<Derivation> ofElement(Optional<LoadCase> shown, List<Object> subject) {
    if (subject.isEmpty()) {
      return List.of(
          Derivation.note(
              "Nothing is selected",
              "Select an element, a finding in Problems or a row in Results.",
              List.of()));
    }
    List<Derivation> steps =
        shown
            .map(loadCase -> Explainer.all(loadCase, (ElementRef) subject.get(0)))
            .orElse(List.of());
    return List.of(
        Derivation.note(
            subject.get(1) instanceof String name ? Message.of("{0}", name) : subject.get(1),
            steps.isEmpty() ? "It has no results." : Explainer.momentOf(shown.orElseThrow()),
            steps));
  }
}
