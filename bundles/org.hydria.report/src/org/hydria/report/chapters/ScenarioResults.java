package org.hydria.report.chapters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Table;
import org.hydria.core.explain.Explainer;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Works;
import org.hydria.model.Junction;
import org.hydria.model.Pipe;
import org.osgi.service.component.annotations.Component;

/**
 * Each scenario's run, and its heads and flows at its worst moment, with the steps to its lowest
 * pressure and its fastest pipe.
 */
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
      blocks.add(
          each == analysis.base()
              ? Blocks.heading("The base design")
              : Blocks.heading("Scenario {0}", each.id()));
      blocks.addAll(each.isPeriod() ? period(each, topics) : snapshot(each, topics));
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

  private static List<Block> snapshot(LoadCase loadCase, Topics topics) {
    List<Block> blocks = new ArrayList<>();
    if (topics.analysis().cases().stream().anyMatch(LoadCase::isPeriod)) {
      blocks.add(Blocks.text("This scenario is a snapshot of one moment."));
    }
    blocks.addAll(moment(loadCase, topics.run("solve", "scenario", loadCase.id())));
    return blocks;
  }

  /** The run, and then the results at its worst moment. */
  private static List<Block> period(LoadCase loadCase, Topics topics) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Blocks.text(
            "This scenario is a period of {0}, and is judged at every hydraulic step.",
            Clock.format(loadCase.duration())));
    Outcome run = topics.run("period", "scenario", loadCase.id());
    if (!run.solved()) {
      blocks.addAll(Blocks.unsolved(run.findings()));
      return blocks;
    }
    run.plots().stream().map(Block.Graph::new).forEach(blocks::add);
    Stream.of(
            "tank-extremes",
            "energy",
            "energy-total",
            "node-extremes",
            "link-extremes",
            "worst-moment")
        .map(name -> Topics.table(run, name))
        .filter(table -> !table.rows().isEmpty())
        .forEach(table -> blocks.add(new Block.Grid(table)));
    Table worst = Topics.table(run, "worst-moment");
    long time =
        worst.rows().isEmpty() ? 0 : (Long) Topics.cell(worst, worst.rows().get(0), "time_s");
    blocks.addAll(
        moment(
            loadCase.at(time),
            topics.run("solve", "scenario", loadCase.id(), "time", Clock.format(time))));
    return blocks;
  }

  private static List<Block> moment(LoadCase loadCase, Outcome outcome) {
    List<Block> blocks = new ArrayList<>(Topics.tables(outcome, "nodes", "links", "profile"));
    Table nodes = Topics.table(outcome, "nodes");
    Table links = Topics.table(outcome, "links");
    Topics.extreme(
            nodes,
            "pressure_m",
            -1,
            id ->
                loadCase
                    .find(new ElementRef(ElementRef.NODE, id.toString()), Junction.class)
                    .isPresent())
        .ifPresent(
            row -> {
              blocks.add(Blocks.text("Junction {0} has the lowest pressure:", row.get(0)));
              blocks.addAll(
                  steps(
                      loadCase,
                      new ElementRef(ElementRef.NODE, row.get(0).toString()),
                      "Pressure"));
            });
    Topics.extreme(
            links,
            "velocity_mps",
            1,
            id ->
                loadCase
                    .find(new ElementRef(ElementRef.LINK, id.toString()), Pipe.class)
                    .filter(pipe -> !Works.isPart(pipe))
                    .isPresent())
        .filter(row -> (Double) Topics.cell(links, row, "velocity_mps") > 0.005)
        .ifPresent(
            row -> {
              blocks.add(Blocks.text("Pipe {0} has the highest velocity:", row.get(0)));
              blocks.addAll(
                  steps(
                      loadCase,
                      new ElementRef(ElementRef.LINK, row.get(0).toString()),
                      "Flow",
                      "Velocity",
                      "Head loss"));
            });
    return blocks;
  }

  private static List<Block> steps(LoadCase loadCase, ElementRef element, String... names) {
    return Blocks.workings(
        Explainer.all(loadCase, element).stream()
            .filter(step -> List.of(names).contains(step.name().pattern()))
            .toList());
  }
}
