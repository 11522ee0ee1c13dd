package org.hydria.sewage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Column;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;

/** What the works' calculations share in telling of several cases. */
public final class Cases {

  public static final Column ID = Column.text("id", "Id");
  public static final Column SCENARIO = Column.text("scenario", "Scenario");

  private Cases() {}

  /** The derivations of the node or link with an id, in each case. */
  public static Function<String, List<Derivation>> explaining(
      List<LoadCase> cases, Explainer explainer) {
    return id ->
        cases.stream()
            .map(
                each ->
                    Derivation.note(
                        Message.of("Scenario {0}", each.id()),
                        Message.of("{0}", id),
                        Stream.of(ElementRef.NODE, ElementRef.LINK)
                            .flatMap(
                                kind -> each.find(new ElementRef(kind, id), EObject.class).stream())
                            .flatMap(part -> explainer.explain(each, part).stream())
                            .toList()))
            .toList();
  }
}
