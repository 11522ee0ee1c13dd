package org.hydria.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Table;
import org.hydria.core.explain.Explainer;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Junction;
import org.hydria.model.Pipe;
import org.osgi.service.component.annotations.Component;

/** Each scenario's heads and flows, with the steps to its lowest pressure and its fastest pipe. */
@Component
public final class ScenarioResults implements ReportSection {
  @Override
  public Message title() {
    return Message.of("Results by scenario");
  }

  @Override
  public int rank() {
    return 200;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    var topics = new Topics(analysis);
    List<Block> blocks = new ArrayList<>();
    for (LoadCase each : topics.hasNetwork() ? analysis.cases() : List.<LoadCase>of()) {
      Outcome outcome = topics.run("solve", "scenario", each.id());
      Table nodes = Topics.table(outcome, "nodes");
      Table links = Topics.table(outcome, "links");
      blocks.add(
          each == analysis.base()
              ? Blocks.heading("The base design")
              : Blocks.heading("Scenario {0}", each.id()));
      if (each.design().getTimes().getDuration() > 0) {
        blocks.add(Blocks.text("These are the results at the start of the period."));
      }
      blocks.addAll(Topics.tables(outcome, "nodes", "links", "profile"));
      Topics.extreme(
              nodes,
              "pressure_m",
              -1,
              id ->
                  each.find(new ElementRef(ElementRef.NODE, id.toString()), Junction.class)
                      .isPresent())
          .ifPresent(
              row -> {
                blocks.add(Blocks.text("Junction {0} has the lowest pressure:", row.get(0)));
                blocks.addAll(
                    steps(
                        each, new ElementRef(ElementRef.NODE, row.get(0).toString()), "Pressure"));
              });
      Topics.extreme(
              links,
              "velocity_mps",
              1,
              id ->
                  each.find(new ElementRef(ElementRef.LINK, id.toString()), Pipe.class).isPresent())
          .filter(row -> (Double) Topics.cell(links, row, "velocity_mps") > 0.005)
          .ifPresent(
              row -> {
                blocks.add(Blocks.text("Pipe {0} has the highest velocity:", row.get(0)));
                blocks.addAll(
                    steps(
                        each,
                        new ElementRef(ElementRef.LINK, row.get(0).toString()),
                        "Flow",
                        "Velocity",
                        "Head loss"));
              });
    }
    List<String> hydrants =
        Designs.only(Junction.class, analysis.design().getNodes()).stream()
            .filter(junction -> junction.getFireFlow() != null)
            .map(Junction::getId)
            .toList();
    if (!hydrants.isEmpty()) {
      blocks.add(Blocks.heading("Fire Flow"));
      blocks.addAll(Blocks.of(topics.run("fireflow", "node", String.join(",", hydrants))));
    }
    return blocks;
  }

  private static List<Block> steps(LoadCase loadCase, ElementRef element, String... names) {
    return Blocks.workings(
        Explainer.all(loadCase, element).stream()
            .filter(step -> List.of(names).contains(step.name().pattern()))
            .toList());
  }
}
