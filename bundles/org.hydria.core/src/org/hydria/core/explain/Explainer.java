package org.hydria.core.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.Contributions;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.Guard;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.check.RuleBook;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;

/**
 * Says how an element's results were reached. Contribute one as an OSGi service. It is called off
 * the UI thread.
 */
public interface Explainer {
  /**
   * The derivations at the start of a case, or at its {@linkplain LoadCase#moment chosen moment},
   * for a part of that case's design; none if it has nothing to say.
   */
  List<Derivation> explain(LoadCase loadCase, EObject part);

  /** Those of a lower rank speak first. */
  default int rank() {
    return 0;
  }

  /**
   * Whether it knows the {@linkplain Analysis#network pressure network} alone, and is to be given
   * only that.
   */
  default boolean isOfNetwork() {
    return false;
  }

  /** What all the explainers say of a part. */
  static List<Derivation> all(LoadCase loadCase, ElementRef part) {
    List<Derivation> steps = new ArrayList<>();
    for (Explainer explainer :
        loadCase.analysis().contributions().all(Explainer.class).stream()
            .sorted(Comparator.comparingInt(Explainer::rank))
            .toList()) {
      LoadCase own = explainer.isOfNetwork() ? loadCase.network() : loadCase;
      own.find(part, EObject.class)
          .ifPresent(
              found ->
                  steps.addAll(
                      Guard.gather(
                          own.analysis(),
                          explainer,
                          () -> explainer.explain(own, found),
                          failure ->
                              steps.add(
                                  Derivation.note("Failure", failure.message(), List.of())))));
    }
    return steps;
  }

  /**
   * A finding with the rule that judged it, and its element's results in its scenario and at its
   * time.
   */
  static Derivation of(Finding finding, Analysis analysis) {
    Contributions contributions = analysis.contributions();
    List<Derivation> basis = new ArrayList<>();
    Stream.concat(
            contributions.all(Check.class).stream(),
            contributions.all(InputCheck.class).stream().map(RuleBook.class::cast))
        .flatMap(book -> book.rule(finding.code()).stream())
        .limit(1)
        .forEach(rule -> basis.add(Derivation.note("Rule", rule, List.of())));
    String scenario = finding.scenario();
    LoadCase loadCase =
        scenario == null ? analysis.base() : analysis.find(scenario).orElse(analysis.atRest());
    LoadCase then =
        loadCase.isPeriod()
            ? finding.when().map(loadCase::at).orElseGet(loadCase::asSnapshot)
            : loadCase;
    if (loadCase.isPeriod() && finding.about().isPresent()) {
      basis.add(
          Derivation.note(
              "Moment",
              then.isPeriod()
                  ? momentOf(then)
                  : Message.of("the finding has no time, so the period is taken as a snapshot"),
              List.of()));
    }
    finding.about().ifPresent(part -> basis.addAll(all(then, part)));
    return Derivation.note(
        Message.of("Finding ({0})", Message.of(finding.severity().word())),
        finding.message(),
        basis);
  }

  /** Says of which scenario and moment a case's derivations are. */
  static Message momentOf(LoadCase loadCase) {
    return loadCase.followsPatterns()
        ? Message.of(
            "scenario {0}, at {1}", loadCase.id(), Clock.format(loadCase.moment().orElse(0)))
        : Message.of("scenario {0}, a snapshot", loadCase.id());
  }

  /** The node and the link that have an id, each under its name. */
  static List<Derivation> ofNodeOrLink(LoadCase loadCase, String id) {
    return Stream.of(ElementRef.NODE, ElementRef.LINK)
        .map(
            kind ->
                Derivation.note(
                    Message.of("The {0} {1}", Message.of(kind), id),
                    momentOf(loadCase),
                    all(loadCase, new ElementRef(kind, id))))
        .filter(part -> !part.basis().isEmpty())
        .toList();
  }
}
