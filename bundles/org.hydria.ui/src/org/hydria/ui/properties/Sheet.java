package org.hydria.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hydria.core.text.Message;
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
    Point origin = scroller.getOrigin();
    List<EObject> subjects =
        model.selection().isEmpty() ? List.of(model.design()) : model.selection();
    List<EStructuralFeature> features = Inputs.shared(subjects);
    List<Object> lists =
        features.stream()
            .filter(feature -> subjects.size() == 1 && Inputs.isTable(feature))
            .map(list -> ChildForms.shape(subjects.get(0), (EReference) list))
            .toList();
    List<Object> needed = List.of(subjects, features, lists, model.shown().scenario());
    if (!needed.equals(shape)) {
      origin = shape.contains(subjects) ? origin : new Point(0, 0);
      shape = needed;
      build(subjects, features);
    }
    refreshers.forEach(Runnable::run);
    verdict.refresh(subjects);
    reflow();
    scroller.setOrigin(origin);
  }

  private void build(List<EObject> subjects, List<EStructuralFeature> features) {
    Control focus = scroller.getDisplay().getFocusControl();
    boolean focused = body != null && descendants(body).anyMatch(control -> control == focus);
    Object edited = focused ? focus.getData(Field.SUBJECT) : null;
    if (body != null) {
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
    refreshers.addAll(CustomInput.create(body, model, subjects));
    if (subjects.size() == 1) {
      Sketch.create(body, subjects.get(0)).ifPresent(refreshers::add);
      features.stream()
          .filter(Inputs::isTable)
          .forEach(list -> addList(subjects.get(0), (EReference) list));
    }
    scroller.setContent(body);
    if (focused) {
      descendants(body)
          .filter(control -> edited != null && edited.equals(control.getData(Field.SUBJECT)))
          .findFirst()
          .orElse(body)
          .forceFocus();
    }
  }

  private void addList(EObject owner, EReference list) {
    if (ChildForms.suits(owner, list)) {
      refreshers.addAll(ChildForms.create(body, model, owner, list, this::reflow));
    } else {
      refreshers.add(new ChildTable(body, model, owner, list)::refresh);
    }
  }

  private static Stream<Control> descendants(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(Sheet::descendants)
            : Stream.empty());
  }

  private void offerScenario(List<EObject> subjects) {
    Optional<Scenario> scenario = model.shown().scenario();
    if (scenario.isPresent()
        && subjects.stream().allMatch(each -> each instanceof Node || each instanceof Link)) {
      Button only = Field.checkBox(body);
      only.setText(Texts.literal(Message.of("Change only in {0}", model.shown().caseId())));
      only.setToolTipText(
          Texts.of(
              "A value that you enter then holds in this scenario alone, and is shown in bold. Clear the field to take the change away."));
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
