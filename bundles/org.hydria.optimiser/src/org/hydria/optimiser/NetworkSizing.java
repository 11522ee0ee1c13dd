package org.hydria.optimiser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.Product;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.model.Design;
import org.hydria.model.Pipe;
import org.hydria.model.units.Unit;
import org.hydria.optimiser.programme.Deadline;
import org.hydria.optimiser.search.Forest;
import org.hydria.optimiser.search.Task;

/** Sizes the pressure network: chooses the classes, and picks the method by the network's shape. */
final class NetworkSizing {
  private static final int MOST_ATTEMPTS = 6;

  private final Analysis given;
  private final Brief brief;
  private final Stock stock;
  private final Site site;
  private final Deadline deadline;

  private NetworkSizing(Analysis given, Brief brief, Stock stock, Site site, Deadline deadline) {
    this.given = given;
    this.brief = brief;
    this.stock = stock;
    this.site = site;
    this.deadline = deadline;
  }

  static Optimum run(Analysis given, Brief brief, Stock stock, Deadline deadline) {
    Analysis prepared = Site.prepare(given, brief, stock);
    List<Finding> failures = Audit.failures(prepared);
    return failures.isEmpty()
        ? new NetworkSizing(given, brief, stock, new Site(brief, prepared), deadline).run()
        : Optimum.failed(failures);
  }

  /**
   * A pump's pressure is known only once it is sized, so the classes are raised until the design
   * stands it.
   */
  private Optimum run() {
    double[] pressures = Audit.highestPressures(site.analysis());
    List<Optimum> designs = new ArrayList<>();
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      double highest =
          IntStream.range(0, pressures.length)
              .filter(site::isSized)
              .mapToDouble(link -> pressures[link])
              .max()
              .orElse(0);
      List<List<Product>> offers =
          IntStream.range(0, pressures.length)
              .mapToObj(
                  link ->
                      site.isSized(link)
                          ? stock.standing(brief.classByPipe() ? pressures[link] : highest)
                          : List.<Product>of())
              .toList();
      List<Finding> classless =
          IntStream.range(0, pressures.length)
              .filter(link -> site.isSized(link) && stock.standing(pressures[link]).isEmpty())
              .mapToObj(
                  link ->
                      Finding.error(
                          "sizing.no-class",
                          site.links().get(link),
                          Message.of(
                              "{0} stands under {1}, more than any class of the catalogue",
                              Features.named(site.links().get(link)),
                              Quantity.of(pressures[link], Unit.BAR))))
              .toList();
      if (!classless.isEmpty()) {
        return attempt == 0
            ? Optimum.failed(classless)
            : cheapest(designs, Optimum.failed(classless));
      }
      Optimum found = size(offers, Map.of());
      if (found.proposal().isEmpty() || !raise(pressures, found)) {
        designs.add(found);
        return attempt == 0 ? found : cheapest(designs, found);
      }
      capped(offers, found).ifPresent(designs::add);
    }
    return cheapest(
        designs,
        Optimum.failed(
            List.of(
                Finding.error(
                    "sizing.no-class",
                    null,
                    Message.of(
                        "Each higher class narrows the bores and needs a higher pressure still")))));
  }

  private static Optimum cheapest(List<Optimum> designs, Optimum otherwise) {
    Optimum best =
        designs.stream()
            .filter(each -> each.proposal().isPresent())
            .min(Comparator.comparingDouble(Optimum::cost))
            .orElse(otherwise);
    return new Optimum(best.proposal(), best.audit(), best.grounds().unproven(), best.findings());
  }

  /** Keeps the classes, and lowers the pumps' heads until the pipes stand them. */
  private Optional<Optimum> capped(List<List<Product>> offers, Optimum uncapped) {
    Optimum found = uncapped;
    double weight = Designs.fluid(given.design()).specificWeight();
    for (int attempt = 0;
        attempt < MOST_ATTEMPTS
            && found.proposal().filter(own -> !own.pumps().isEmpty()).isPresent();
        attempt++) {
      Analysis built = found.audit().orElseThrow().analysis();
      double excess =
          DoubleStream.of(excesses(built, Audit.highestPressures(built))).max().orElse(0) / weight;
      if (excess == 0) {
        return Optional.of(found);
      }
      Map<String, Integer> caps = new HashMap<>();
      // At rest a pump gives a third more than its head.
      found
          .proposal()
          .orElseThrow()
          .pumps()
          .forEach((id, duty) -> caps.put(id, (int) Math.max(1, duty.head() - 0.75 * excess)));
      found = size(offers, caps);
    }
    return Optional.empty();
  }

  /** By link, how far its highest pressure is above its class, in Pa; zero if it isn't. */
  private double[] excesses(Analysis built, double[] actual) {
    return IntStream.range(0, actual.length)
        .mapToDouble(
            link ->
                site.isSized(link)
                    ? Pipes.stretches((Pipe) built.design().getLinks().get(link)).stream()
                        .mapToDouble(stretch -> actual[link] - stretch.pressureClass())
                        .filter(over -> over > 0)
                        .max()
                        .orElse(0)
                    : 0)
        .toArray();
  }

  /** Returns whether any pipe's class is too low. */
  private boolean raise(double[] pressures, Optimum found) {
    Analysis built = found.audit().orElseThrow().analysis();
    double[] actual = Audit.highestPressures(built);
    double[] excesses = excesses(built, actual);
    int[] weak = IntStream.range(0, excesses.length).filter(link -> excesses[link] > 0).toArray();
    for (int link : weak) {
      pressures[link] = Math.max(pressures[link], actual[link]);
    }
    return weak.length > 0;
  }

  private Optimum size(List<List<Product>> offers, Map<String, Integer> caps) {
    Task task = site.task(offers, caps);
    Forest forest = Forest.heaviest(task, link -> 0);
    if (forest.chords().length == 0 && task.hasFixedDemands()) {
      return new Branched(new Drafting(given, brief, site, offers, task), forest, deadline).size();
    } else if (!task.lifts().isEmpty()) {
      throw Site.unknownFlow();
    }
    Map<List<Product>, List<Product>> pruned = new IdentityHashMap<>();
    List<List<Product>> rising =
        offers.stream().map(own -> pruned.computeIfAbsent(own, this::undominated)).toList();
    return new Looped(
            new Drafting(given, brief, site, rising, site.task(rising, caps).remembered()),
            deadline)
        .size();
  }

  /** The search steps from size to size, so each must be dearer than the one before. */
  private List<Product> undominated(List<Product> products) {
    Design design = given.design();
    return products.stream()
        .filter(
            one ->
                products.stream()
                    .noneMatch(
                        other ->
                            other.size().bore() >= one.size().bore()
                                && other.price(design) < one.price(design)))
        .toList();
  }
}
