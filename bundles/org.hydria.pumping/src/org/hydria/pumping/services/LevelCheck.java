package org.hydria.pumping.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.check.Check;
import org.hydria.core.check.Finding;
import org.hydria.core.check.RuleBook;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Works;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Link;
import org.hydria.model.Liquid;
import org.hydria.model.Manhole;
import org.hydria.model.Node;
import org.hydria.model.Reservoir;
import org.hydria.model.RisingMain;
import org.hydria.model.Sewer;
import org.hydria.model.Station;
import org.hydria.model.Store;
import org.hydria.model.Tank;
import org.hydria.model.units.Unit;
import org.hydria.pumping.SystemCurve;
import org.hydria.sewage.Reach;
import org.osgi.service.component.annotations.Component;

/** The levels at which the works hand their flow on agree with each other. */
@Component
public final class LevelCheck implements Check {
  /** Levels that differ by less than this, in m, agree. */
  private static final double MARGIN = 0.005;

  /** A typed slope may differ from the inverts' by this share. */
  private static final double SLOPE_MARGIN = 0.05;

  @Override
  public void run(Analysis analysis, Consumer<Finding> findings) {
    judge(analysis.design()).forEach(findings);
  }

  static List<Finding> judge(Design design) {
    List<Finding> findings = new ArrayList<>();
    for (Manhole manhole : Designs.only(Manhole.class, design.getNodes())) {
      below(
          manhole,
          "ground",
          Pipes.orNaN(manhole.getElevation()),
          Pipes.orNaN(manhole.getInvert()),
          Message.of("its invert"),
          findings);
    }
    for (Link link : design.getLinks()) {
      if (link instanceof RisingMain main && main.getTo() != null) {
        below(
            main,
            "delivery level",
            SystemCurve.deliveryLevel(main).si(),
            receiving(main.getTo()),
            Message.of("the level in {0}", Features.named(main.getTo())),
            findings);
        if (main.getTo() instanceof Store
            && main.getFrom() instanceof Station station
            && station.getLiquid() != Liquid.WATER) {
          findings.add(
              Finding.warning(
                  "levels.sewage",
                  main,
                  Message.of(
                      "{0} pumps sewage into {1}. If it is water, say so at the station",
                      Features.named(main), Features.named(main.getTo()))));
        }
      } else if (link instanceof Sewer sewer && sewer.getTo() != null) {
        below(
            sewer,
            "lower invert",
            Reach.invert(sewer, false),
            receiving(sewer.getTo()),
            Message.of("the level in {0}", Features.named(sewer.getTo())),
            findings);
        judgeSlope(sewer, findings);
      }
    }
    return findings;
  }

  /** The level that a flow must arrive above. */
  private static double receiving(Node node) {
    if (node instanceof Tank tank) {
      return Pipes.orNaN(tank.getElevation()) + Pipes.orNaN(tank.getMaxLevel());
    }
    return Pipes.orNaN(
        node instanceof Reservoir reservoir
            ? reservoir.getHead()
            : node instanceof Station station
                ? station.getSuctionLevel()
                : node instanceof Manhole manhole ? manhole.getInvert() : null);
  }

  private static void judgeSlope(Sewer sewer, List<Finding> findings) {
    double fall = Reach.invert(sewer, true) - Reach.invert(sewer, false);
    double typed = Pipes.orNaN(sewer.getSlope());
    if (typed > 0
        && (fall <= 0
            || Math.abs(fall - typed * Works.length(sewer)) > SLOPE_MARGIN * fall + MARGIN)) {
      findings.add(
          Finding.error(
              "levels.slope",
              sewer,
              Message.of(
                  "{0}: its slope of {1} doesn't agree with its inverts, which fall {2}",
                  Features.named(sewer),
                  Quantity.given(typed, Unit.METRE_PER_KILOMETRE),
                  Quantity.of(fall, Unit.METRE))));
    }
  }

  private static void below(
      Element part,
      String what,
      double level,
      double least,
      Message other,
      List<Finding> findings) {
    if (level < least - MARGIN) {
      findings.add(
          Finding.error(
              "levels.low",
              part,
              Message.of(
                  "{0}: its {1} of {2} is below {3}, {4}",
                  Features.named(part),
                  Message.of(what),
                  Quantity.given(level, Unit.METRE),
                  other,
                  Quantity.given(least, Unit.METRE))));
    }
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "levels.",
        "A main or a sewer must arrive at or above a tank's top water level, a reservoir's level, a manhole's invert or a station's suction level. A typed slope must be within 5 % of the inverts'.");
  }
}
