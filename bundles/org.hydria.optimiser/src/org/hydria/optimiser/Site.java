package org.hydria.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Product;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.edit.Elements;
import org.hydria.core.explain.Derivation;
import org.hydria.core.friction.FrictionLaw;
import org.hydria.core.friction.Resistance;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.hydraulics.PipeLoss;
import org.hydria.hydraulics.Solution;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.ProfilePoint;
import org.hydria.model.Pump;
import org.hydria.model.Timing;
import org.hydria.optimiser.programme.Point;
import org.hydria.optimiser.search.Item;
import org.hydria.optimiser.search.Task;

/** A design's pressure network, solved with the largest sizes, and put as a {@link Task}. */
final class Site {
  /** An absent pipe's loss for each m³/s, in m. */
  private static final double ABSENT = 1e9;

  /** A node or a profile point, with the level at which its pressure is judged. */
  record Place(Element element, Optional<ProfilePoint> point) {
    Message name() {
      return point
          .map(own -> Message.of("{0} at point {1}", Features.named(element), Pipes.nameOf(own)))
          .orElse(Message.of("{0}", Features.named(element)));
    }

    double level() {
      return Pipes.orNaN(
          point.isPresent() ? point.get().getElevation() : ((Node) element).getElevation());
    }
  }

  private final Brief brief;
  private final Analysis analysis;
  private final List<Solution> references;
  private final List<Link> links;
  private final Set<Link> sized;
  private final List<Place> places = new ArrayList<>();

  /** For an analysis that {@link #prepare} has made, and that has a solution in every case. */
  Site(Brief brief, Analysis analysis) {
    this.brief = brief;
    this.analysis = analysis;
    references = Hydraulics.solutions(analysis);
    links = analysis.design().getLinks();
    sized = new HashSet<>(brief.pipes(analysis.design()));
    analysis.design().getNodes().forEach(node -> places.add(new Place(node, Optional.empty())));
    Designs.only(Pipe.class, links)
        .forEach(
            pipe ->
                pipe.getProfile()
                    .forEach(point -> places.add(new Place(pipe, Optional.of(point)))));
  }

  /**
   * Gives what is to be chosen the largest size, or any curve, so that the network can be solved.
   */
  static Analysis prepare(Analysis given, Brief brief, Stock stock) {
    return given.after(
        design -> {
          reduce(design);
          Product largest = stock.largest();
          for (Pipe pipe : brief.pipes(design)) {
            Layer.strip(pipe);
            pipe.setDiameter(largest.size().bore());
            if (pipe.getRoughness() == null && largest.catalogue().properties().roughness() >= 0) {
              pipe.setRoughness(largest.catalogue().properties().roughness());
            }
          }
          Designs.only(Pump.class, design.getLinks()).stream()
              .filter(Pump::isHeadToChoose)
              .forEach(pump -> Layer.setDuty(pump, 1, 1));
          brief.factors().apply(design);
        });
  }

  /**
   * Leaves of a design what the network's sizing takes. Stations have their mains sized apart, and
   * uses are taken in a snapshot, since the start of a period has their night flow.
   */
  static void reduce(Design design) {
    Elements.delete(design, Works.of(design));
    if (!design.getUses().isEmpty()) {
      design.getTimes().setDuration(0.0);
      design.getScenarios().stream()
          .filter(each -> each.getTiming() == Timing.PERIOD)
          .forEach(each -> each.setTiming(Timing.SNAPSHOT));
    }
  }

  Analysis analysis() {
    return analysis;
  }

  List<Link> links() {
    return links;
  }

  /** By the numbers that a task gives them. */
  List<Place> places() {
    return places;
  }

  boolean isSized(int link) {
    return sized.contains(links.get(link));
  }

  /** The largest flow in a link with the largest sizes. */
  double flow(int link) {
    return references.stream()
        .mapToDouble(each -> Math.abs(each.state().flow()[link]))
        .max()
        .orElse(0);
  }

  /** Whether a split pipe's loss is the sum of its parts' shares, as the programmes take it. */
  boolean isLinear() {
    return IntStream.range(0, links.size())
        .filter(this::isSized)
        .allMatch(
            link ->
                references.stream()
                    .map(each -> (Pipe) each.design().getLinks().get(link))
                    .allMatch(
                        pipe ->
                            Pipes.lossCoefficient(pipe) == 0
                                && Pipes.length(pipe) == Works.length(links.get(link))));
  }

  /**
   * The task of choosing among some products for each link, and heads up to a limit for each pump,
   * by its id.
   */
  Task task(List<List<Product>> offers, Map<String, Integer> caps) {
    List<Item> items = new ArrayList<>();
    Map<Integer, Task.Lift> lifts = new HashMap<>();
    int next = analysis.design().getNodes().size();
    for (int link = 0; link < links.size(); link++) {
      List<Point> points = new ArrayList<>();
      if (links.get(link) instanceof Pipe pipe) {
        for (ProfilePoint point : pipe.getProfile()) {
          points.add(new Point(share(pipe, point, link), next++));
        }
      } else if (links.get(link) instanceof Pump pump && pump.isHeadToChoose()) {
        lifts.put(link, lift(pump, link, caps.getOrDefault(pump.getId(), Task.Lift.HIGHEST)));
      }
      items.add(item(link, offers.get(link), points));
    }
    return new Task(
        references.stream().map(each -> each.network()).toList(),
        references.stream().map(Solution::state).toList(),
        items,
        references.stream().map(this::needs).toArray(double[][]::new),
        brief.limits().slowest(analysis.design()),
        lifts);
  }

  private double share(Pipe pipe, ProfilePoint point, int link) {
    if (pipe.getSections().isEmpty() || flow(link) == 0) {
      return Math.min(1, point.getChainage() / Pipes.length(pipe));
    }
    PipeLoss loss = PipeLoss.of(pipe, analysis.base());
    return loss.frictionTo(point.getChainage(), flow(link))
        / loss.frictionTo(Double.POSITIVE_INFINITY, flow(link));
  }

  private Item item(int link, List<Product> products, List<Point> points) {
    LinkSpec spec = references.get(0).model().network().links().get(link);
    double length = Works.length(links.get(link));
    double[] bore = new double[products.size()];
    double[] cost = new double[bore.length];
    double[] fastest = new double[bore.length];
    for (int size = 0; size < bore.length; size++) {
      bore[size] = products.get(size).size().bore();
      cost[size] = length * products.get(size).price(analysis.design());
      fastest[size] = brief.limits().fastest(analysis.design(), bore[size]);
    }
    return new Item(
        spec.from(),
        spec.to(),
        bore,
        cost,
        fastest,
        (scenario, size) -> resistance(link, references.get(scenario), products.get(size)),
        points);
  }

  /** A pipe keeps its own roughness unless its material changes, and a scenario's in any case. */
  private Resistance resistance(int link, Solution reference, Product product) {
    if (product.size().bore() == 0) {
      return (flow, loss) -> loss.set(ABSENT * flow, ABSENT);
    }
    var pipe = (Pipe) reference.design().getLinks().get(link);
    FrictionLaw.Coefficient kind = reference.model().law().coefficient();
    double wall = Stretch.of(pipe).coefficient(kind);
    double listed = product.catalogue().properties().roughness();
    if (kind == FrictionLaw.Coefficient.ROUGHNESS
        && listed >= 0
        && Stock.isNewMaterial(product, pipe)
        && wall == Stretch.of((Pipe) links.get(link)).coefficient(kind)) {
      wall = brief.factors().wall(kind, listed);
    }
    return reference.model().resistance(pipe, product.size().bore(), wall);
  }

  private double[] needs(Solution reference) {
    double[] need = new double[places.size()];
    Arrays.fill(need, Double.NEGATIVE_INFINITY);
    List<Node> nodes = reference.design().getNodes();
    for (int i = 0; i < need.length; i++) {
      Place place = places.get(i);
      if (i < nodes.size()
          && nodes.get(i) instanceof Junction junction
          && !Double.isNaN(reference.state().head()[i])) {
        need[i] =
            junction.getElevation()
                + brief.limits().required(junction, reference.model().loadCase());
      } else if (place.point().isPresent()
          && !Double.isNaN(reference.headAlong((Pipe) place.element(), 0))) {
        need[i] =
            place.level()
                + (reference.design().getCriteria() == null
                    ? 0
                    : reference.design().getCriteria().getMinProfilePressure());
      }
    }
    return need;
  }

  /** The pump's head is that at its largest flow. Its curve gives a third more at none. */
  private Task.Lift lift(Pump pump, int link, int highest) {
    double flow = flow(link);
    if (!(flow > 0)) {
      throw unknownFlow();
    }
    double price = running(link, 1).si();
    if (!(price > 0)) {
      throw new UsageException(
          Message.of(
              "The head of {0} can't be chosen without a price of energy. Set the price under Energy",
              Features.named(pump)));
    }
    return new Task.Lift(
        price,
        references.stream().mapToDouble(each -> shape(each.state().flow()[link] / flow)).toArray(),
        highest);
  }

  private static double shape(double share) {
    return (4 - share * share) / 3;
  }

  static UsageException unknownFlow() {
    return new UsageException(
        Message.of(
            "A pump's head can be chosen only on a branched network with one source, where demands give it a flow. For a pump that fills a tank, draw a station and a rising main"));
  }

  /**
   * The present value of running a pump whose curve has a head at its largest flow. A fire's draw
   * is no everyday duty.
   */
  Derivation running(int link, double head) {
    var pump = (Pump) links.get(link);
    double flow =
        references.stream()
            .filter(each -> each.model().loadCase().draws().isEmpty())
            .mapToDouble(each -> each.state().flow()[link])
            .filter(each -> each > 0)
            .max()
            .orElse(flow(link));
    Design design = analysis.design();
    return new Running(
            design,
            Objects.requireNonNullElse(pump.getEnergyPrice(), design.getEnergy().getPrice()))
        .explain(
            Designs.fluid(design).specificWeight()
                * flow
                * head
                * shape(flow / flow(link))
                / design.getEnergy().getEfficiency(),
            Brief.rules(design).getYearlyHours());
  }
}
