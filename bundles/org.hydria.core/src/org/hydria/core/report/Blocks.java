package org.hydria.core.report;

import static org.hydria.model.HydriaPackage.Literals.ELEMENT__ID;
import static org.hydria.model.HydriaPackage.Literals.NODE__X;
import static org.hydria.model.HydriaPackage.Literals.NODE__Y;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.FeatureUse;
import org.hydria.core.values.Features;
import org.hydria.core.values.Values;

/** Makes the blocks that many chapters need. */
public final class Blocks {
  private Blocks() {}

  public static Block heading(String pattern, Object... values) {
    return new Block.Heading(Message.of(pattern, values));
  }

  public static Block text(String pattern, Object... values) {
    return new Block.Paragraph(Message.of(pattern, values));
  }

  /** The tables that have rows and then the plots, or else why there are none. */
  public static List<Block> of(Outcome outcome) {
    if (!outcome.solved()) {
      return unsolved(outcome.findings());
    }
    return Stream.<Block>concat(
            outcome.tables().stream().filter(table -> !table.rows().isEmpty()).map(Block.Grid::new),
            outcome.plots().stream().map(Block.Graph::new))
        .toList();
  }

  /** What stands in place of results that there aren't. */
  public static List<Block> unsolved(List<Finding> findings) {
    return Stream.concat(
            Stream.of(text("There is no solution, so no results are given.")),
            findings.stream()
                .filter(Finding::isError)
                .limit(5)
                .map(finding -> text("{0}.", finding.message())))
        .toList();
  }

  public static List<Block> workings(List<Derivation> derivations) {
    return derivations.stream().<Block>map(Block.Working::new).toList();
  }

  /** The values that one part of a design has and uses, a row each. */
  public static Block inputs(EObject part, Predicate<EStructuralFeature> wanted) {
    var table =
        new Table(
            ElementRef.of(part).toString(),
            Features.named(part),
            List.of(
                Column.text("input", "Input"),
                Column.text("value", "Value"),
                Column.text("meaning", "Meaning")),
            new ArrayList<>());
    for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
      if (wanted.test(feature)
          && !feature.isMany()
          && part.eGet(feature) != null
          && FeatureUse.of(part, feature) != FeatureUse.UNUSED
          && !List.of(ELEMENT__ID, NODE__X, NODE__Y).contains(feature)
          && (part.eIsSet(feature) || !(part.eGet(feature) instanceof Boolean))) {
        table.add(
            Message.of(Features.label(feature)),
            Values.shown(part, feature),
            Message.of(Features.documentation(feature)));
      }
    }
    return new Block.Grid(table);
  }
}
