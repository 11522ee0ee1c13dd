package org.hydria.transients.services;

import java.util.ArrayList;
import java.util.List;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.report.Block;
import org.hydria.core.report.Blocks;
import org.hydria.core.report.Listing;
import org.hydria.core.report.ReportSection;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Event;
import org.hydria.model.Station;
import org.hydria.surge.Surge;
import org.hydria.transients.EventRun;
import org.hydria.transients.EventRuns;
import org.hydria.transients.Verdict;
import org.osgi.service.component.annotations.Component;

/** The report's chapter on the simulated events, and on the vessels that a power cut needs. */
@Component
public final class TransientChapter implements ReportSection {
  @Override
  public Message title() {
    return Message.of("Simulated transients");
  }

  @Override
  public int rank() {
    return 550;
  }

  @Override
  public List<Block> blocks(Analysis analysis) {
    List<Station> stations =
        Designs.only(Station.class, analysis.design().getNodes()).stream()
            .filter(
                station ->
                    Surge.of(ElementRef.of(station), analysis.cases()).stream()
                        .anyMatch(Surge::isKnown))
            .toList();
    if (analysis.design().getEvents().isEmpty() && stations.isEmpty()) {
      return List.of();
    }
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                Blocks.text(
                    "The method of characteristics follows the waves from the steady flow, with each pipe's steady friction. Reservoirs, tanks, wet wells and outlets keep their levels. Where the pressure reaches that of vapour, a cavity opens."),
                new Block.Formula(
                    "\\frac{dH}{dt} ± \\frac{a}{g A} \\frac{dQ}{dt} ± a J = 0      \\frac{dx}{dt} = ±a"),
                Blocks.text(
                    "A tripped pump of inertia I runs down behind a check valve, from the angular speed and shaft power that it had. One with no inertia stops at once. A vessel's air is polytropic."),
                new Block.Formula(
                    "ω = \\frac{ω_{0}}{1 + \\frac{P_{0} t}{I ω_{0}^{2}}}      p V^{n} = p_{0} V_{0}^{n}")));
    for (Event event : analysis.design().getEvents()) {
      EventRun run = EventRuns.of(analysis).finished(event);
      blocks.add(new Block.Heading(Features.named(event)));
      blocks.addAll(Listing.of(List.of(event)));
      if (run.isSound()) {
        blocks.addAll(
            Blocks.of(
                Outcome.of(
                        List.of(
                            TransientTables.settings(run),
                            TransientTables.speeds(run),
                            TransientTables.extremes(run),
                            TransientTables.protection(run)),
                        List.of())
                    .plotting(TransientTables.plots(run))));
        Verdict.of(run).forEach(finding -> blocks.add(Blocks.text("{0}.", finding.message())));
      } else {
        blocks.addAll(Blocks.unsolved(run.faults()));
      }
    }
    if (!stations.isEmpty()) {
      Outcome sized = SizeVessels.size(List.copyOf(stations), analysis);
      blocks.add(Blocks.heading("Vessels by simulation"));
      blocks.add(
          Blocks.text(
              "These are the smallest vessels that keep a power cut within the limits in every scenario, with the reserve of water that the surge rules ask for. A main with no profile is taken as straight."));
      sized.tables().forEach(table -> blocks.add(new Block.Grid(table)));
      sized.findings().forEach(finding -> blocks.add(Blocks.text("{0}.", finding.message())));
    }
    return blocks;
  }
}
