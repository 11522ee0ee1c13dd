package org.hydria.transients.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Steps a network through time by the method of characteristics. It keeps the envelopes, and no
 * history.
 */
public final class Characteristics {
  /** A reach that has a grid takes a little more or less time, and keeps its impedance. */
  private final Map<Reach, Conduit> grids = new IdentityHashMap<>();

  private final List<Reach> reaches;
  private final List<Branch> branches;
  private final Conduit[] conduits;
  private final Joint[] joints;
  private final Joint[] plain;
  private final Cluster[] clusters;
  private final double step;
  private long steps;

  /** There is at least one reach. The longest step is NaN to have it chosen. */
  public Characteristics(List<Reach> reaches, List<Branch> devices, double longestStep) {
    this.reaches = reaches;
    step = TimeStep.choose(reaches, longestStep);
    branches = new ArrayList<>(devices);
    for (Reach reach : reaches) {
      if (cells(reach) == 0) {
        branches.add(new RigidColumn(reach, step));
      } else {
        grids.put(reach, new Conduit(reach, cells(reach)));
      }
    }
    conduits = reaches.stream().filter(grids::containsKey).map(grids::get).toArray(Conduit[]::new);
    Map<Joint, List<Branch>> touching = new LinkedHashMap<>();
    branches.forEach(
        branch ->
            Stream.of(branch.from, branch.to)
                .forEach(
                    end -> touching.computeIfAbsent(end, key -> new ArrayList<>()).add(branch)));
    joints =
        Stream.concat(
                reaches.stream().flatMap(reach -> Stream.of(reach.from(), reach.to())),
                touching.keySet().stream())
            .distinct()
            .toArray(Joint[]::new);
    Set<Joint> piped =
        grids.keySet().stream()
            .flatMap(reach -> Stream.of(reach.from(), reach.to()))
            .collect(Collectors.toSet());
    Stream.of(joints)
        .filter(joint -> !piped.contains(joint))
        .forEach(joint -> joint.storage = Math.max(joint.storage, Joint.LEAST_ADMITTANCE));
    plain = Stream.of(joints).filter(joint -> !touching.containsKey(joint)).toArray(Joint[]::new);
    Set<Branch> met = new HashSet<>();
    clusters =
        branches.stream()
            .filter(met::add)
            .map(
                seed -> {
                  List<Branch> members = new ArrayList<>(List.of(seed));
                  for (int i = 0; i < members.size(); i++) {
                    Stream.of(members.get(i).from, members.get(i).to)
                        .filter(end -> !end.isFixed())
                        .flatMap(end -> touching.get(end).stream())
                        .filter(met::add)
                        .forEach(members::add);
                  }
                  return new Cluster(members);
                })
            .toArray(Cluster[]::new);
  }

  /** How many grid points a step would have, without making them. */
  public static double pointsFor(List<Reach> reaches, double longestStep) {
    double step = TimeStep.choose(reaches, longestStep);
    return reaches.stream().mapToDouble(reach -> reach.travel() / step + 1).sum();
  }

  public double step() {
    return step;
  }

  public double time() {
    return steps * step;
  }

  /** Zero for a rigid column. */
  public int cells(Reach reach) {
    return TimeStep.cells(reach, step);
  }

  /** Takes one step, and returns whether every boundary converged in it. */
  public boolean advance() {
    double time = ++steps * step;
    for (Joint joint : joints) {
      joint.begin(time, step);
    }
    for (Conduit conduit : conduits) {
      conduit.advance();
    }
    boolean converged = true;
    for (Joint joint : plain) {
      joint.end(0);
      converged &= Double.isFinite(joint.head);
    }
    for (Cluster cluster : clusters) {
      converged &= cluster.solve(time, step);
    }
    for (Conduit conduit : conduits) {
      conduit.reflect();
    }
    return converged;
  }

  /** The highest head so far at a share of a reach's length, between those of the grid points. */
  public double highest(Reach reach, double share) {
    return along(reach, share, Joint::highest, conduit -> conduit.highest);
  }

  public double lowest(Reach reach, double share) {
    return along(reach, share, Joint::lowest, conduit -> conduit.lowest);
  }

  /**
   * Long enough for ten round trips from some joints to the furthest, and for two swings of the
   * slowest vessel or tank.
   */
  public double settlingTime(Collection<Joint> origins) {
    Map<Joint, List<Way>> ways = new HashMap<>();
    BiConsumer<Joint, Way> add =
        (start, way) -> ways.computeIfAbsent(start, key -> new ArrayList<>()).add(way);
    for (Reach reach : reaches) {
      add.accept(reach.from(), new Way(reach.to(), reach.travel(), reach.inertia()));
      add.accept(reach.to(), new Way(reach.from(), reach.travel(), reach.inertia()));
    }
    for (Branch branch : branches) {
      add.accept(branch.from, new Way(branch.to, 0, 0));
      add.accept(branch.to, new Way(branch.from, 0, 0));
    }
    var open = new PriorityQueue<Way>(Comparator.comparingDouble(Way::travel));
    origins.forEach(origin -> open.add(new Way(origin, 0, 0)));
    Set<Joint> met = new HashSet<>();
    double compliance = branches.stream().mapToDouble(Branch::compliance).sum();
    double time = 0;
    while (!open.isEmpty()) {
      Way here = open.remove();
      if (met.add(here.end)) {
        time =
            Math.max(time, 20 * here.travel + 4 * Math.PI * Math.sqrt(here.inertia * compliance));
        ways.getOrDefault(here.end, List.of()).stream()
            .filter(way -> !here.end.isFixed() || here.travel == 0)
            .forEach(
                way ->
                    open.add(
                        new Way(way.end, here.travel + way.travel, here.inertia + way.inertia)));
      }
    }
    return time;
  }

  private record Way(Joint end, double travel, double inertia) {}

  private double along(
      Reach reach,
      double share,
      ToDoubleFunction<Joint> ofJoint,
      Function<Conduit, double[]> ofGrid) {
    int cells = Math.max(1, cells(reach));
    IntToDoubleFunction at =
        point ->
            point == 0
                ? ofJoint.applyAsDouble(reach.from())
                : point == cells
                    ? ofJoint.applyAsDouble(reach.to())
                    : ofGrid.apply(grids.get(reach))[point];
    int before = Math.min(cells - 1, (int) (share * cells));
    return at.applyAsDouble(before)
        + (share * cells - before) * (at.applyAsDouble(before + 1) - at.applyAsDouble(before));
  }
}
