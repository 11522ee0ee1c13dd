package org.hydria.core.edit;

import static org.hydria.model.HydriaPackage.Literals.FRONTAGE__END_THETA;
import static org.hydria.model.HydriaPackage.Literals.FRONTAGE__THETA;
import static org.hydria.model.HydriaPackage.Literals.JUNCTION__DEMAND;
import static org.hydria.model.HydriaPackage.Literals.JUNCTION__DEMANDS;
import static org.hydria.model.HydriaPackage.Literals.JUNCTION__EMITTER;
import static org.hydria.model.HydriaPackage.Literals.LINK__CLOSED;
import static org.hydria.model.HydriaPackage.Literals.LINK__FROM;
import static org.hydria.model.HydriaPackage.Literals.LINK__TO;
import static org.hydria.model.HydriaPackage.Literals.PIPE__CHECK_VALVE;
import static org.hydria.model.HydriaPackage.Literals.PIPE__EXISTING;
import static org.hydria.model.HydriaPackage.Literals.PIPE__FITTINGS;
import static org.hydria.model.HydriaPackage.Literals.PIPE__LEAK_AREA;
import static org.hydria.model.HydriaPackage.Literals.PIPE__LEAK_EXPANSION;
import static org.hydria.model.HydriaPackage.Literals.PIPE__LENGTH;
import static org.hydria.model.HydriaPackage.Literals.PIPE__LOCAL_LOSS_SHARE;
import static org.hydria.model.HydriaPackage.Literals.PIPE__MINOR_LOSS;
import static org.hydria.model.HydriaPackage.Literals.PIPE__OTHER_ZONE;
import static org.hydria.model.HydriaPackage.Literals.PIPE__PLAN_LENGTH;
import static org.hydria.model.HydriaPackage.Literals.PIPE__ZONE;
import static org.hydria.model.HydriaPackage.Literals.SEWER__END_INVERT;
import static org.hydria.model.HydriaPackage.Literals.SEWER__LENGTH;
import static org.hydria.model.HydriaPackage.Literals.SEWER__START_INVERT;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Polyroute;
import org.hydria.model.Demand;
import org.hydria.model.Design;
import org.hydria.model.HydriaFactory;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.hydria.model.RisingMain;
import org.hydria.model.Scenario;
import org.hydria.model.Section;
import org.hydria.model.Sewer;
import org.hydria.model.SurgeDevice;

/** Changes how a network hangs together, and keeps what lies along its pipes where it was. */
public final class Topology {
  private Topology() {}

  /** A rising main runs whole from its station, and pumps and valves have no length. */
  public static boolean canSplit(Link link) {
    return (link instanceof Sewer || link instanceof Pipe && !(link instanceof RisingMain))
        && Polyroute.of(link).length() > 0;
  }

  /**
   * Cuts a link at a node, at a share of its route. The first part keeps the id and the fittings.
   * Returns the second.
   */
  public static Link split(Link first, Node node, double share) {
    Design design = Designs.of(first).orElseThrow();
    Polyroute route = Polyroute.of(first);
    int before =
        (int)
            IntStream.rangeClosed(1, first.getVertices().size())
                .filter(i -> route.shareAt(i) < share)
                .count();
    Link second = Elements.addAs(design, EcoreUtil.copy(first), first.getId());
    if (first instanceof Pipe pipe) {
      splitPipe(pipe, (Pipe) second, node, share * Pipes.length(pipe));
    } else if (first instanceof Sewer sewer
        && sewer.getStartInvert() != null
        && sewer.getEndInvert() != null) {
      sewer.setEndInvert(
          tidy(sewer.getStartInvert() + share * (sewer.getEndInvert() - sewer.getStartInvert())));
      ((Sewer) second).setStartInvert(sewer.getEndInvert());
    }
    for (EAttribute length : List.of(PIPE__LENGTH, PIPE__PLAN_LENGTH, SEWER__LENGTH)) {
      if (length.getEContainingClass().isInstance(first)
          && first.eGet(length) instanceof Double whole) {
        first.eSet(length, tidy(share * whole));
        second.eSet(length, tidy(whole - tidy(share * whole)));
      }
    }
    first.getVertices().subList(before, first.getVertices().size()).clear();
    second.getVertices().subList(0, before).clear();
    first.setTo(node);
    second.setFrom(node);
    for (Scenario scenario : design.getScenarios()) {
      scenario.getOverrides().stream()
          .filter(
              each ->
                  each.getElement() == first
                      && first.eClass().getEStructuralFeature(each.getFeature())
                          instanceof EAttribute changed
                      && changed.getEContainingClass() == HydriaPackage.Literals.BARREL)
          .map(EcoreUtil::copy)
          .toList()
          .forEach(
              copy -> {
                copy.setElement(second);
                scenario.getOverrides().add(copy);
              });
    }
    return second;
  }

  private static void splitPipe(Pipe first, Pipe second, Node node, double at) {
    boolean levelled =
        first.getProfile().stream()
                .allMatch(point -> point.getChainage() != null && point.getElevation() != null)
            && Double.isFinite(Pipes.elevationAt(first, at));
    if (node instanceof Junction
        && node.getElevation() == null
        && levelled
        && first.getFrom().getElevation() != null) {
      node.setElevation(tidy(Pipes.elevationAt(first, at)));
    }
    first
        .getProfile()
        .removeIf(point -> Pipes.orNaN(point.getChainage()) > at - Pipes.LENGTH_TOLERANCE);
    second
        .getProfile()
        .removeIf(point -> !(Pipes.orNaN(point.getChainage()) > at + Pipes.LENGTH_TOLERANCE));
    second.getProfile().forEach(point -> point.setChainage(tidy(point.getChainage() - at)));
    keepSections(first, 0, at);
    keepSections(second, at, Double.POSITIVE_INFINITY);
    Stream.of(PIPE__FITTINGS, PIPE__MINOR_LOSS, PIPE__CHECK_VALVE, LINK__CLOSED)
        .forEach(second::eUnset);
    for (SurgeDevice device :
        devicesOn(first).stream().filter(each -> each.getChainage() > at).toList()) {
      device.setPipe(second);
      device.setChainage(tidy(device.getChainage() - at));
    }
  }

  private static void keepSections(Pipe pipe, double from, double to) {
    double start = 0;
    for (Section section : List.copyOf(pipe.getSections())) {
      double end = start + Pipes.orNaN(section.getLength());
      double kept = Math.min(end, to) - Math.max(start, from);
      if (kept > Pipes.LENGTH_TOLERANCE) {
        section.setLength(tidy(kept));
      } else if (!Double.isNaN(kept)) {
        EcoreUtil.remove(section);
      }
      start = end;
    }
  }

  /**
   * Makes two nodes one. What led to the first leads to the second, which takes its demands. Links
   * between them go.
   */
  public static void merge(Node gone, Node kept) {
    Design design = Designs.of(gone).orElseThrow();
    Elements.delete(
        design,
        design.getLinks().stream()
            .filter(
                link ->
                    link.getFrom() == gone && link.getTo() == kept
                        || link.getFrom() == kept && link.getTo() == gone)
            .toList());
    EcoreUtil.UsageCrossReferencer.find(gone, design).stream()
        .filter(use -> use.getEStructuralFeature().getEType().isInstance(kept))
        .forEach(use -> use.set(kept));
    if (gone instanceof Junction one && kept instanceof Junction other) {
      if (one.getDemand() != 0) {
        Demand demand = HydriaFactory.eINSTANCE.createDemand();
        demand.setFlow(one.getDemand());
        demand.setPattern(one.getPattern());
        other.getDemands().add(demand);
      }
      other.getDemands().addAll(List.copyOf(one.getDemands()));
      other.setEmitter(one.getEmitter() + other.getEmitter());
    }
    Elements.delete(design, List.of(gone));
  }

  /** Swaps a link's ends. */
  public static void reverse(Link link) {
    if (link instanceof Pipe pipe && Pipes.length(pipe) > 0) {
      double length = Pipes.length(pipe);
      if (!pipe.getSections().isEmpty()) {
        coverWithSections(pipe);
      }
      Stream.of(pipe.getSections(), pipe.getProfile()).forEach(ECollections::reverse);
      pipe.getProfile().stream()
          .filter(point -> point.getChainage() != null)
          .forEach(point -> point.setChainage(tidy(length - point.getChainage())));
      devicesOn(pipe).forEach(device -> device.setChainage(tidy(length - device.getChainage())));
      pipe.getFrontages().stream()
          .filter(each -> each.getEndTheta() != null)
          .forEach(each -> swap(each, FRONTAGE__THETA, FRONTAGE__END_THETA));
    } else if (link instanceof Sewer) {
      swap(link, SEWER__START_INVERT, SEWER__END_INVERT);
    }
    ECollections.reverse(link.getVertices());
    swap(link, LINK__FROM, LINK__TO);
  }

  /** The two pipes of a junction that does nothing but join them; none for any other node. */
  public static List<Pipe> joinedBy(Node node) {
    Design design = Designs.of(node).orElseThrow();
    List<Pipe> pipes =
        Designs.only(
            Pipe.class,
            design.getLinks().stream()
                .filter(link -> link.getFrom() == node != (link.getTo() == node))
                .toList());
    if (!(node instanceof Junction)
        || Stream.of(JUNCTION__DEMAND, JUNCTION__DEMANDS, JUNCTION__EMITTER).anyMatch(node::eIsSet)
        || pipes.size() != 2) {
      return List.of();
    }
    boolean alike =
        Stream.of(
                    PIPE__LOCAL_LOSS_SHARE,
                    PIPE__LEAK_AREA,
                    PIPE__LEAK_EXPANSION,
                    PIPE__ZONE,
                    PIPE__OTHER_ZONE,
                    PIPE__EXISTING)
                .allMatch(
                    feature ->
                        Objects.equals(pipes.get(0).eGet(feature), pipes.get(1).eGet(feature)))
            && EcoreUtil.equals(pipes.get(0).getFrontages(), pipes.get(1).getFrontages());
    boolean plain =
        pipes.stream()
            .allMatch(
                pipe ->
                    canSplit(pipe)
                        && Pipes.length(pipe) > 0
                        && !pipe.isClosed()
                        && !pipe.isCheckValve());
    return alike
            && plain
            && EcoreUtil.UsageCrossReferencer.findAll(List.of(node, pipes.get(1)), design)
                    .values()
                    .stream()
                    .mapToInt(Collection::size)
                    .sum()
                == 2
        ? pipes
        : List.of();
  }

  /**
   * Takes such a junction out, and makes its pipes one. Where they differ, the second becomes
   * sections of the first.
   */
  public static Pipe dissolve(Node node) {
    List<Pipe> pipes = joinedBy(node);
    Pipe first = pipes.get(0);
    Pipe second = pipes.get(1);
    boolean backwards = first.getTo() != node;
    Stream.of(first, second)
        .filter(pipe -> pipe == first ? backwards : pipe.getFrom() != node)
        .forEach(Topology::reverse);
    double at = Pipes.length(first);
    joinBarrels(first, second);
    if (node.getElevation() != null) {
      ProfilePoint joint = HydriaFactory.eINSTANCE.createProfilePoint();
      joint.setChainage(0.0);
      joint.setElevation(node.getElevation());
      second.getProfile().add(0, joint);
    }
    second.getProfile().stream()
        .filter(point -> point.getChainage() != null)
        .forEach(point -> point.setChainage(tidy(point.getChainage() + at)));
    first.getProfile().addAll(List.copyOf(second.getProfile()));
    if (first.getPlanLength() != null || second.getPlanLength() != null) {
      first.setPlanLength(
          Objects.requireNonNullElse(first.getPlanLength(), at)
              + Objects.requireNonNullElse(second.getPlanLength(), Pipes.length(second)));
    }
    if (first.getLength() != null || second.getLength() != null) {
      first.setLength(tidy(at + Pipes.length(second)));
    }
    first.getVertices().add(Elements.vertex(node.getX(), node.getY()));
    first.getVertices().addAll(List.copyOf(second.getVertices()));
    first.setTo(second.getTo());
    Elements.delete(Designs.of(node).orElseThrow(), List.of(node));
    if (backwards) {
      reverse(first);
    }
    return first;
  }

  private static void joinBarrels(Pipe first, Pipe second) {
    List<EAttribute> make = HydriaPackage.Literals.BARREL.getEAttributes();
    if (!first.getSections().isEmpty()
        || !second.getSections().isEmpty()
        || make.stream().anyMatch(each -> !Objects.equals(first.eGet(each), second.eGet(each)))) {
      Stream.of(first, second).forEach(Topology::coverWithSections);
      second
          .getSections()
          .forEach(
              section ->
                  make.stream()
                      .filter(each -> !section.eIsSet(each))
                      .forEach(each -> section.eSet(each, second.eGet(each))));
      first.getSections().addAll(List.copyOf(second.getSections()));
    }
    // Loss coefficients are on the velocity in the pipe's own bore.
    double ratio =
        first.getDiameter() == null || second.getDiameter() == null
            ? 1
            : Math.pow(first.getDiameter() / second.getDiameter(), 4);
    first.setMinorLoss(first.getMinorLoss() + ratio * second.getMinorLoss());
    second.getFittings().stream()
        .filter(fitting -> fitting.getCoefficient() != null)
        .forEach(fitting -> fitting.setCoefficient(ratio * fitting.getCoefficient()));
    first.getFittings().addAll(List.copyOf(second.getFittings()));
  }

  /** Makes a section of what remains after the pipe's own sections. */
  private static void coverWithSections(Pipe pipe) {
    Pipes.stretches(pipe).stream()
        .filter(stretch -> stretch.barrel() == pipe)
        .forEach(
            rest -> {
              Section section = HydriaFactory.eINSTANCE.createSection();
              section.setLength(tidy(rest.length()));
              pipe.getSections().add(section);
            });
  }

  private static List<SurgeDevice> devicesOn(Pipe pipe) {
    return Designs.of(pipe).orElseThrow().getDevices().stream()
        .filter(device -> device.getPipe() == pipe)
        .toList();
  }

  private static void swap(EObject object, EStructuralFeature one, EStructuralFeature other) {
    Object first = object.eGet(one);
    object.eSet(one, object.eGet(other));
    object.eSet(other, first);
  }

  private static double tidy(double metres) {
    return Math.rint(1000 * metres) / 1000;
  }
}
