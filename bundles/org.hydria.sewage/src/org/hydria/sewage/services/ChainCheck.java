package org.hydria.sewage.services;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.Contributions;
import org.hydria.core.check.Finding;
import org.hydria.core.check.InputCheck;
import org.hydria.core.check.RuleBook;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Works;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Manhole;
import org.hydria.model.Node;
import org.hydria.model.RisingMain;
import org.hydria.model.Settlement;
import org.hydria.model.SewageRules;
import org.hydria.model.Sewer;
import org.hydria.model.Station;
import org.hydria.model.Store;
import org.hydria.model.units.Unit;
import org.hydria.sewage.Chains;
import org.hydria.sewage.Reach;
import org.osgi.service.component.annotations.Component;

/** The works are joined in a way that water can follow, with no loop and no flow lost. */
@Component(service = InputCheck.class)
public final class ChainCheck implements InputCheck {
  private static final double SHARE_MARGIN = 1e-3;

  @Override
  public void inspect(Design design, Contributions contributions, Consumer<Finding> findings) {
    if (!Works.areIn(design)) {
      return;
    }
    var chains = new Chains(design);
    for (List<Node> loop : chains.loops()) {
      findings.accept(
          error(
              "works.loop",
              loop.get(0),
              "{0} is on a loop, so its flow would come back to it: {1}",
              Stream.concat(loop.stream(), Stream.of(loop.get(0)))
                  .map(node -> ElementRef.of(node).id())
                  .collect(Collectors.joining(" → "))));
    }
    for (Element part : Works.of(design)) {
      if (part instanceof Link link) {
        inspectLink(link, findings);
      } else if (part instanceof Settlement settlement) {
        inspectSettlement(settlement, design, chains, findings);
      } else if (part instanceof Station || part instanceof Manhole) {
        inspectWaysOut((Node) part, chains, findings);
      }
    }
    inspectOperation(design, findings);
  }

  private static void inspectLink(Link link, Consumer<Finding> findings) {
    if (link.getFrom() != null
        && link.getTo() != null
        && !ElementIndex.isMissing(link.getFrom())
        && !ElementIndex.isMissing(link.getTo())) {
      misfit(link)
          .ifPresent(
              rule ->
                  findings.accept(
                      error(
                          "works.link",
                          link,
                          "{0} can't lead from {1} to {2}: {3}",
                          Features.named(link.getFrom()),
                          Features.named(link.getTo()),
                          Message.of(rule))));
    }
    if (link.isClosed() && Works.isPart(link) && !Works.supplies(link)) {
      findings.accept(
          error("works.link", link, "{0} is closed, but its flow has no other way to go"));
    }
    if (link instanceof Sewer sewer && sewer.getSlope() == null) {
      double slope = Reach.slope(sewer).si();
      if (!Double.isFinite(slope)) {
        findings.accept(
            error(
                "data.missing", sewer, "{0} needs a slope, or a length and an invert at each end"));
      } else if (slope <= 0) {
        findings.accept(
            error(
                "data.impossible",
                sewer,
                "{0} doesn't fall: its lower invert is not below its upper one"));
      }
    }
  }

  /** The rule that a link's ends break, if they break one. */
  private static Optional<String> misfit(Link link) {
    Node from = link.getFrom();
    Node to = link.getTo();
    boolean received = Works.isPart(to) && !(to instanceof Settlement);
    if (link instanceof RisingMain) {
      return unless(
          from instanceof Station && (received || to instanceof Store),
          "a rising main goes from a station to a station, a manhole, an outfall, a tank or a reservoir");
    } else if (Chains.joinsVessel(link)) {
      return unless(
          Stream.of(from, to).anyMatch(end -> end instanceof Station || end instanceof Junction),
          "a vessel is connected to a station or a junction");
    }
    return Works.isPart(link)
        ? unless(
            (from instanceof Settlement || from instanceof Manhole) && received,
            "sewers and connections go from a settlement or a manhole to a manhole, a station or an outfall")
        : Optional.of("draw a rising main, a sewer or a connection here");
  }

  private static Optional<String> unless(boolean kept, String rule) {
    return kept ? Optional.empty() : Optional.of(rule);
  }

  private static void inspectSettlement(
      Settlement settlement, Design design, Chains chains, Consumer<Finding> findings) {
    double shared =
        Math.max(
            chains.typedShares(settlement),
            chains.leaving(settlement).stream().mapToDouble(chains::share).sum());
    if (chains.leaving(settlement).isEmpty()) {
      findings.accept(drainsNowhere(settlement));
    } else if (Math.abs(shared - 1) > SHARE_MARGIN
        || chains.leaving(settlement).stream().anyMatch(way -> chains.share(way) < 0)) {
      findings.accept(
          error(
              "works.shares",
              settlement,
              "{0}: the shares of its connections add up to {1}, but must make 100 % with none negative",
              Quantity.given(shared, Unit.PERCENT)));
    }
    SewageRules rules = Works.sewageRules(design);
    boolean hasHorizon =
        design.getOptions().getHorizon() != null
            || design.getScenarios().stream().anyMatch(each -> each.getHorizon() != null);
    if (Objects.requireNonNullElse(settlement.getGrowth(), rules.getGrowth()) != 0
        && !(hasHorizon && (settlement.getYear() != null || rules.getYear() != null))) {
      findings.accept(
          Finding.warning(
              "demand.no-horizon",
              settlement,
              Message.of(
                  "{0} doesn't grow: that needs the year of its count, and a design horizon in the options or a scenario",
                  Features.named(settlement))));
    }
  }

  private static void inspectWaysOut(Node node, Chains chains, Consumer<Finding> findings) {
    List<Link> ways = chains.leaving(node);
    if (ways.size() > 1) {
      findings.accept(
          error(
              "works.fork",
              node,
              "{0} has more than one way out, and nothing says how its flow divides: {1}",
              Message.list(ways.stream().map(way -> ElementRef.of(way).id()).toList())));
    } else if (ways.isEmpty()) {
      findings.accept(
          node instanceof Station
              ? error("data.missing", node, "{0} has no rising main")
              : drainsNowhere(node));
    }
  }

  private static void inspectOperation(Design design, Consumer<Finding> findings) {
    Stream.concat(
            design.getControls().stream(),
            design.getRules().stream().flatMap(rule -> rule.eContents().stream()))
        .filter(
            step ->
                step.eCrossReferences().stream()
                    .anyMatch(part -> Works.isPart(part) && !Works.supplies(part)))
        .forEach(
            step ->
                findings.accept(
                    error(
                        "works.link",
                        step,
                        "{0} refers to a part of the works, but controls and rules act on the pressure network alone. To switch a station that fills a tank, name its rising main")));
  }

  private static Finding drainsNowhere(Node node) {
    return Finding.warning(
        "works.dead-end",
        node,
        Message.of(
            "{0} drains nowhere, so nothing is designed for its flow", Features.named(node)));
  }

  private static Finding error(String code, EObject part, String pattern, Object... values) {
    return Finding.error(
        code,
        part,
        new Message(
            pattern, Stream.concat(Stream.of(Features.named(part)), Stream.of(values)).toList()));
  }

  @Override
  public Optional<Message> rule(String code) {
    return RuleBook.when(
        code,
        "works.",
        "Flows add up from the settlements along connections, sewers and rising mains. Only a settlement's flow may divide, by shares that make 100 %, and no flow may come back to where it has been.");
  }
}
