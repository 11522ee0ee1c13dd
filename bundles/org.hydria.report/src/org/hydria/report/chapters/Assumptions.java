package org.hydria.report.chapters;

import static org.hydria.model.HydriaPackage.Literals.OPTIONS__DENSITY;
import static org.hydria.model.HydriaPackage.Literals.OPTIONS__FRICTION_LAW;
import static org.hydria.model.HydriaPackage.Literals.OPTIONS__GRAVITY;
import static org.hydria.model.HydriaPackage.Literals.OPTIONS__LOCAL_LOSS_SHARE;
import static org.hydria.model.HydriaPackage.Literals.OPTIONS__VISCOSITY;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Table;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.Listing;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.hydria.core.values.Origin;
import org.hydria.core.values.Works;
import org.hydria.model.Design;
import org.hydria.model.Event;
import org.hydria.model.Settlement;
import org.hydria.model.Sewer;
import org.hydria.model.Station;
import org.hydria.report.document.Cover;
import org.osgi.service.component.annotations.Component;

/** What the calculation rests on: the standards, the water, the limits and the scenarios. */
@Component
public final class Assumptions implements ReportSection {
  private static final Set<EStructuralFeature> ALWAYS =
      Set.of(
          OPTIONS__FRICTION_LAW,
          OPTIONS__VISCOSITY,
          OPTIONS__DENSITY,
          OPTIONS__GRAVITY,
          OPTIONS__LOCAL_LOSS_SHARE);

  @Override
  public Message title() {
    return Message.of("Assumptions");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    Design design = analysis.design();
    var topics = new Topics(analysis);
    List<Block> blocks = new ArrayList<>();
    if (design.getDescription() != null) {
      blocks.add(Blocks.text("{0}", design.getDescription()));
    }
    blocks.add(
        Blocks.inputs(
            design.getOptions(),
            feature -> ALWAYS.contains(feature) || design.getOptions().eIsSet(feature)));
    if (topics.hasNetwork()) {
      blocks.add(
          design.getCriteria() == null
              ? Blocks.text(
                  "The model has no criteria, so pressures and velocities are not judged against design limits.")
              : Blocks.inputs(design.getCriteria(), feature -> true));
    }
    Map<EObject, Boolean> rules = new LinkedHashMap<>();
    rules.put(Works.sewageRules(design), topics.has(Settlement.class) || topics.has(Sewer.class));
    rules.put(Works.pumpingRules(design), topics.has(Station.class));
    rules.put(Works.surgeRules(design), topics.hasSurge() || topics.has(Event.class));
    rules.keySet().stream()
        .filter(rules::get)
        .forEach(part -> blocks.add(Blocks.inputs(part, feature -> true)));
    blocks.addAll(Listing.of(design.getScenarios()));
    blocks.add(new Block.Grid(sources(analysis)));
    Table weights =
        Table.of(
            "severities",
            "Severities that the standards set",
            Column.text("code", "Code"),
            Column.text("weight", "Severity"));
    analysis
        .standards()
        .weights()
        .forEach(
            (code, weight) ->
                weights.add(code, Message.of(weight.getName().toLowerCase(Locale.ROOT))));
    blocks.add(new Block.Grid(weights));
    return blocks;
  }

  private static Table sources(Analysis analysis) {
    Table table =
        Table.of(
            "sources",
            "Standards and price lists",
            Column.text("file", "File"),
            Column.text("checksum", "Checksum (SHA-256)"));
    for (Path file :
        analysis.standards().sources().keySet().stream().filter(Files::isRegularFile).toList()) {
      try {
        table.add(
            Origin.of(analysis.design())
                .map(model -> Origin.pathFrom(model, file))
                .orElse(file.toString()),
            Cover.checksum(Files.readAllBytes(file)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return table;
  }
}
