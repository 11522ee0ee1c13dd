package org.hydria.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.Frontage;
import org.hydria.model.Junction;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.RisingMain;
import org.hydria.model.Store;
import org.hydria.model.Use;
import org.hydria.model.Zone;
import org.hydria.model.units.Unit;

/** How one use is shared among the junctions: each pipe gives ½ θ L to each of its ends. */
public final class Allocation {
  /** What one half of a pipe gives to a junction. */
  private record Half(Pipe pipe, double theta, Object source) {
    double length() {
      return theta == 0 ? 0 : theta * planLength(pipe) / 2;
    }
  }

  private final Optional<Use> use;
  private final Map<Junction, List<Half>> halves = new HashMap<>();
  private double total;

  /** With no use, it takes only the frontages that name none. */
  public Allocation(Design design, Optional<Use> use) {
    this.use = use;
    for (Pipe pipe : Designs.only(Pipe.class, design.getLinks())) {
      if (pipe instanceof RisingMain) {
        continue;
      }
      add(half(pipe, false), pipe.getFrom(), pipe.getTo());
      add(half(pipe, true), pipe.getTo(), pipe.getFrom());
    }
  }

  /** The sum of the equivalent lengths, in m; NaN while a pipe that serves has no length. */
  public double total() {
    return total;
  }

  /** A junction's equivalent length, in m. */
  public double lengthAt(Junction junction) {
    return halves.getOrDefault(junction, List.of()).stream().mapToDouble(Half::length).sum();
  }

  /** A junction's part of the use's flow. */
  public double share(Junction junction, double flow) {
    return total > 0 ? flow * lengthAt(junction) / total : 0;
  }

  public Derivation explain(Junction junction, Derivation flow) {
    List<Derivation> pipes =
        halves.getOrDefault(junction, List.of()).stream()
            .map(
                half ->
                    Derivation.of(
                        Features.named(half.pipe()),
                        half.length(),
                        Unit.METRE,
                        "½ θ L",
                        Derivation.given("θ", half.theta(), Unit.NONE, half.source()),
                        Derivation.given(
                            "Length L",
                            planLength(half.pipe()),
                            Unit.METRE,
                            Features.named(half.pipe()))))
            .toList();
    return Derivation.of(
        Message.of("Demand of {0}", use.map(Use::getId).orElse("")),
        share(junction, flow.si()),
        Unit.LITRE_PER_SECOND,
        "Q ℓ / Σℓ",
        flow,
        Derivation.of(
            "Equivalent length ℓ", lengthAt(junction), Unit.METRE, "the sum over its pipes", pipes),
        Derivation.of("Σℓ", total, Unit.METRE, "the sum over all junctions"));
  }

  /** Only a junction has a demand, so a half at any other node goes to the pipe's other end. */
  private void add(Half half, @Nullable Node end, @Nullable Node otherEnd) {
    if ((end instanceof Junction ? end : otherEnd) instanceof Junction junction
        && half.theta() != 0
        && !ElementIndex.isMissing(junction)) {
      halves.computeIfAbsent(junction, key -> new ArrayList<>()).add(half);
      total += half.length();
    }
  }

  private Half half(Pipe pipe, boolean second) {
    Optional<Frontage> own = choose(pipe.getFrontages());
    if (own.isPresent()) {
      return new Half(pipe, thetaOf(own.get(), second), "its own frontage");
    }
    double elsewhere = use.map(Use::getTheta).orElse(0.0);
    List<Zone> zones =
        Stream.of(pipe.getZone(), pipe.getOtherZone()).filter(Objects::nonNull).toList();
    if (!zones.isEmpty()) {
      double mean =
          zones.stream()
              .mapToDouble(
                  zone ->
                      choose(zone.getFrontages())
                          .map(frontage -> thetaOf(frontage, false))
                          .orElse(elsewhere))
              .average()
              .orElseThrow();
      return new Half(
          pipe,
          mean,
          Message.of(
              zones.size() == 1 ? "zone {0}" : "the mean of zones {0}",
              Message.list(zones.stream().map(zone -> ElementRef.of(zone).id()).toList())));
    }
    boolean main = pipe.getFrom() instanceof Store || pipe.getTo() instanceof Store;
    return new Half(pipe, main ? 0 : elsewhere, "the use's θ elsewhere");
  }

  private Optional<Frontage> choose(List<Frontage> frontages) {
    return frontages.stream()
        .filter(each -> use.isPresent() && each.getUse() == use.get())
        .findFirst()
        .or(() -> frontages.stream().filter(each -> each.getUse() == null).findFirst());
  }

  private static double thetaOf(Frontage frontage, boolean second) {
    return second && frontage.getEndTheta() != null ? frontage.getEndTheta() : frontage.getTheta();
  }

  private static double planLength(Pipe pipe) {
    return pipe.getPlanLength() != null ? pipe.getPlanLength() : Pipes.length(pipe);
  }
}
