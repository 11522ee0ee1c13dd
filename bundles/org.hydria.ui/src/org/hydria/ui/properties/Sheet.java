package org.hydria.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Scenario;
import org.hydria.ui.OpenModel;
import org.hydria.ui.Texts;

/**
 * The scrolling form of the Properties page. It is rebuilt when it needs other fields, and
 * otherwise refreshed in place.
 */
final class Sheet {
  private final OpenModel model;
  private final ScrolledComposite scroller;
  private final Verdict verdict;
  private final List<Runnable> refreshers = new ArrayList<>();
  private Composite body;
  private List<Object> shape = List.of();
  private boolean scenarioOnly;
  private boolean due;

  Sheet(Composite parent, OpenModel model) {
    this.model = model;
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    scroller = new ScrolledComposite(page, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
    verdict = new Verdict(page, model);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> reflow());
    // Later, since a field may be in the middle of the event that made the change.
    model.listen(
        scroller,
        change -> {
          if (!due) {
            due = true;
            model.later(this::update);
          }
        });
    update();
  }

  private void update() {
    due = false;
    if (scroller.isDisposed()) {
      return;
    }
    List<EObject> subjects =
        model.selection().isEmpty() ? List.of(model.design()) : model.selection();
    List<EStructuralFeature> features = Inputs.shared(subjects);
    List<Object> needed = List.of(subjects, features, model.shown().scenario());
    if (!needed.equals(shape)) {
      shape = needed;
      build(subjects, features);
    }
    refreshers.forEach(Runnable::run);
    verdict.refresh(subjects);
    reflow();
  }

  private void build(List<EObject> subjects, List<EStructuralFeature> features) {
    boolean focused = false;
    if (body != null) {
      for (Control control = body.getDisplay().getFocusControl();
          control != null;
          control = control.getParent()) {
        focused |= control == body;
      }
      body.dispose();
    }
    refreshers.clear();
    body = new Composite(scroller, SWT.NONE);

    GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 8).spacing(6, 3).applyTo(body);
    refreshers.add(new Summary(body, model, subjects)::refresh);
    Summary.heading(body, "Inputs");
    offerScenario(subjects);
    for (EStructuralFeature feature : features) {
      if (!Inputs.isTable(feature)) {
        refreshers.add(
            new Field(body, new Input(model, subjects, feature, () -> scenarioOnly), this::reflow)
                ::refresh);
      }
    }
    if (subjects.size() == 1) {
      Sketch.create(body, subjects.get(0)).ifPresent(refreshers::add);
      features.stream()
          .filter(Inputs::isTable)
          .forEach(
              list ->
                  refreshers.add(
                      new ChildTable(body, model, subjects.get(0), (EReference) list)::refresh));
    }
    scroller.setContent(body);
    if (focused) {
      body.setFocus();
    }
  }

  private void offerScenario(List<EObject> subjects) {
    Optional<Scenario> scenario = model.shown().scenario();
    if (scenario.isPresent()
        && subjects.stream().allMatch(each -> each instanceof Node || each instanceof Link)) {
      var only = new Button(body, SWT.CHECK);
      only.setText(Texts.literal("Change only in " + model.shown().caseId()));
      only.setToolTipText(
          "A value that you enter then holds in this scenario alone, and is shown in bold. Clear the field to take the change away.");
      only.setSelection(scenarioOnly);
      only.addListener(SWT.Selection, event -> scenarioOnly = only.getSelection());
      GridDataFactory.fillDefaults().span(3, 1).applyTo(only);
    }
  }

  private void reflow() {
    if (body != null) {
      body.layout(true, true);
      scroller.setMinHeight(
          body.computeSize(Math.max(1, scroller.getClientArea().width), SWT.DEFAULT).y);
    }
  }
}
