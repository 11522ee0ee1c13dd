package org.hydria.sewage;

import static org.hydria.model.HydriaPackage.Literals.MANHOLE__INFLOW;
import static org.hydria.model.HydriaPackage.Literals.STATION__FLOW;
import static org.hydria.model.HydriaPackage.Literals.STATION__PUMPING_HOURS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.analysis.Derived;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.results.Measure;
import org.hydria.core.text.Message;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.demand.UseFlow;
import org.hydria.model.Link;
import org.hydria.model.Liquid;
import org.hydria.model.Manhole;
import org.hydria.model.Node;
import org.hydria.model.Settlement;
import org.hydria.model.Station;
import org.hydria.model.Use;
import org.hydria.model.units.Unit;

/** The design flows of a case, summed down the chains. What depends on faulty data is NaN. */
public final class Flows {
  public static final Measure DESIGN_FLOW =
      new Measure(ElementRef.NODE, Message.of("Design flow"), Unit.LITRE_PER_SECOND, false, true);

  private static final Derived<Flows> DERIVED = Flows::new;
  private static final Load UNKNOWN = new Load(Double.NaN, Double.NaN, Double.NaN);
  private static final Unit FLOW = Unit.LITRE_PER_SECOND;
  private static final int DAY_HOURS = 24;

  /**
   * What passes a point.
   *
   * @param design the flow to design for, in m³/s
   * @param mean the settlements' flow on a mean day, with no infiltration
   */
  public record Load(double design, double mean, double population) {
    Load plus(Load other) {
      return new Load(design + other.design, mean + other.mean, population + other.population);
    }

    Load times(double share) {
      return new Load(share * design, share * mean, share * population);
    }
  }

  private final LoadCase loadCase;
  private final Chains chains;
  private final Soundness soundness;
  private final Map<Node, Load> loads = new HashMap<>();

  private Flows(LoadCase loadCase) {
    this.loadCase = loadCase;
    chains = new Chains(loadCase.design());
    soundness = Soundness.of(loadCase);
    chains.order().forEach(node -> loads.put(node, loadOf(node)));
  }

  public static Flows of(LoadCase loadCase) {
    return loadCase.derive(DERIVED);
  }

  public Chains chains() {
    return chains;
  }

  /** What leaves a node of this case's design. */
  public Load at(@Nullable Node node) {
    return loads.getOrDefault(node, UNKNOWN);
  }

  public Load in(Link link) {
    return at(link.getFrom()).times(chains.share(link));
  }

  /** All that drains to a node. */
  public Load arriving(Node node) {
    return chains.arriving(node).stream()
        .map(link -> Objects.requireNonNull(in(link)))
        .reduce(new Load(0, 0, 0), Load::plus);
  }

  /** For a node whose flow is known. */
  public Derivation explain(Node node) {
    if (node instanceof Settlement settlement) {
      return new SettlementFlow(settlement, loadCase).design();
    } else if (node instanceof Station station && station.getFlow() != null) {
      return Derivation.given("Q", station, STATION__FLOW);
    } else if (node instanceof Station station && drawsPeakDay(station)) {
      return peakDay(station);
    }
    List<Derivation> parts =
        new ArrayList<>(chains.arriving(node).stream().map(this::explain).toList());
    if (node instanceof Manhole manhole && manhole.getInflow() > 0) {
      parts.add(Derivation.given("", manhole, MANHOLE__INFLOW));
    }
    return Derivation.of(
        "Design flow Q",
        at(node).design(),
        FLOW,
        parts.isEmpty() ? "nothing drains here" : "the sum of what drains here",
        parts);
  }

  /** For a link whose flow is known. */
  public Derivation explain(Link link) {
    Message name = Message.of("Flow from {0}", Features.named(link.getFrom()));
    if (!(link.getFrom() instanceof Settlement)) {
      return Derivation.of(name, in(link).design(), FLOW, "its design flow");
    }
    Derivation whole = explain(link.getFrom());
    return chains.share(link) == 1
        ? whole
        : Derivation.of(
            name,
            in(link).design(),
            FLOW,
            "share × its design flow",
            Derivation.given("Share", chains.share(link), Unit.PERCENT, Features.named(link)),
            whole);
  }

  private Load loadOf(Node node) {
    if (node instanceof Settlement settlement) {
      var flow = new SettlementFlow(settlement, loadCase);
      return soundness.isSound(settlement)
          ? new Load(flow.design().si(), flow.mean().si(), flow.population().si())
          : UNKNOWN;
    }
    Load inflow = arriving(node);
    if (node instanceof Station station && (station.getFlow() != null || drawsPeakDay(station))) {
      double own = station.getFlow() != null ? station.getFlow() : peakDay(station).si();
      return own >= 0 ? new Load(own, inflow.mean(), inflow.population()) : UNKNOWN;
    }
    return !(node instanceof Manhole manhole)
        ? inflow
        : manhole.getInflow() >= 0 ? inflow.plus(new Load(manhole.getInflow(), 0, 0)) : UNKNOWN;
  }

  private boolean drawsPeakDay(Station station) {
    return station.getLiquid() == Liquid.WATER && chains.arriving(station).isEmpty();
  }

  private Derivation peakDay(Station station) {
    List<Use> uses = loadCase.design().getUses();
    if (!(station.getPumpingHours() > 0) || !uses.stream().allMatch(soundness::isSound)) {
      return Derivation.note("Design flow Q", "the data has errors", List.of());
    }
    List<Derivation> parts =
        new ArrayList<>(uses.stream().map(use -> new UseFlow(use, loadCase).peakDay()).toList());
    double flow =
        parts.stream().mapToDouble(Derivation::si).sum() * DAY_HOURS / station.getPumpingHours();
    parts.add(Derivation.given("t", station, STATION__PUMPING_HOURS));
    return Derivation.of("Design flow Q", flow, FLOW, "the uses' peak day × 24 / t", parts);
  }
}
