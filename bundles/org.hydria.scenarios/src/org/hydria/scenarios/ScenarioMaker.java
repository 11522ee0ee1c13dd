package org.hydria.scenarios;

import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Scenario;

/** A calculation that adds scenarios to the design. */
abstract class ScenarioMaker implements Calculation {
  private final String id;
  private final String title;
  private final String summary;
  private final List<Parameter> parameters;

  ScenarioMaker(String id, String title, String summary, Parameter... parameters) {
    this.id = id;
    this.title = title;
    this.summary = summary;
    this.parameters = List.of(parameters);
  }

  /** Adds a scenario under an id, or a numbered one if that is taken. */
  static Scenario add(Design design, String wanted, String description) {
    var index = new ElementIndex(design);
    Scenario scenario = HydriaFactory.eINSTANCE.createScenario();
    scenario.setId(wanted);
    for (int holder = 2; !index.add(scenario); holder++) {
      scenario.setId(wanted + "-" + holder);
    }
    scenario.setDescription(description);
    design.getScenarios().add(scenario);
    return scenario;
  }

  /** The id and the words for a scenario about some elements. */
  static Scenario add(
      Design design, String stem, String sentence, List<? extends Element> elements) {
    List<String> ids = elements.stream().map(Element::getId).toList();
    return add(
        design,
        stem + "-" + String.join("-", ids.subList(0, Math.min(2, ids.size()))),
        Message.of(sentence, Message.list(ids)).toString());
  }

  /**
   * Makes the change. It is tried on a copy first, so that what can't be done is refused before
   * anything is edited.
   */
  abstract void make(Design design, Arguments arguments);

  @Override
  public final Outcome run(Analysis analysis, Arguments arguments) {
    make(Designs.copy(analysis.design(), analysis.progress()), arguments);
    return Outcome.proposing(design -> make(design, arguments), List.of());
  }

  @Override
  public final Scope scope() {
    return Scope.EDITS_MODEL;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final Message title() {
    return Message.of(title);
  }

  @Override
  public final Message summary() {
    return Message.of(summary);
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }
}
