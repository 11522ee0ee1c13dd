package org.hydria.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.results.LongSection;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Stretch;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.Run;
import org.hydria.hydraulics.Solution;
import org.hydria.model.Criteria;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Junction;
import org.hydria.model.Link;
import org.hydria.model.Manhole;
import org.hydria.model.Node;
import org.hydria.model.Pipe;
import org.hydria.model.Reservoir;
import org.hydria.model.Station;
import org.hydria.model.Store;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * Draws a route's ground, pipe, class limit and grade lines, and marks where the checks' limits are
 * broken.
 */
@Component
public final class ProfileSurveyor implements LongSection.Surveyor {
  /**
   * A point of the route.
   *
   * @param along its chainage within its link
   * @param node the node that is there, if one is
   * @param rating the class of the pipe on the side from which it is seen, in Pa
   */
  private record Post(
      double chainage,
      Link link,
      double along,
      Optional<Node> node,
      double ground,
      double rating) {}

  @Override
  public Optional<LongSection> between(
      Analysis analysis, String from, String to, List<LoadCase> cases) {
    Design design = analysis.design();
    var index = new ElementIndex(design);
    List<Node> ends =
        Stream.of(from, to)
            .flatMap(id -> index.find(HydriaPackage.Literals.NODE, id).stream())
            .map(Node.class::cast)
            .toList();
    List<Route.Leg> legs =
        ends.size() < 2 ? List.of() : Route.between(design, ends.get(0), ends.get(1));
    if (legs.isEmpty()) {
      return Optional.empty();
    }
    List<Post> posts = new ArrayList<>();
    var traces = new Traces();
    Set<Element> works = Works.of(design);
    double start = 0;
    for (Route.Leg leg : legs) {
      posts.addAll(postsOf(leg, start, works.contains(leg.link())));
      for (LongSection.Tracer tracer : analysis.contributions().all(LongSection.Tracer.class)) {
        double at = start;
        tracer
            .along(ElementRef.of(leg.link()), analysis, cases)
            .ifPresent(drawn -> traces.add(drawn, leg, at));
      }
      start += leg.length();
    }
    ToDoubleFunction<Post> ground =
        post -> works.contains(post.link()) ? Double.NaN : post.ground();
    double weight = Designs.fluid(design).specificWeight();
    traces.add(line(LongSection.Kind.GROUND, "Ground", posts, ground));
    traces.add(
        line(
            LongSection.Kind.PIPE,
            "Pipe",
            posts,
            post -> ground.applyAsDouble(post) - design.getOptions().getPipeDepth()));
    traces.add(
        line(
            LongSection.Kind.CLASS_LIMIT,
            "Class limit",
            posts,
            post -> post.ground() + post.rating() / weight));
    Set<LongSection.Mark> violations = new LinkedHashSet<>(traces.violations());
    for (Solution solution : cases.stream().flatMap(each -> shown(each).stream()).toList()) {
      traces.add(
          line(
              LongSection.Kind.GRADE,
              solution.model().loadCase().isPeriod()
                  ? solution.scenario() + ", " + Clock.format(solution.time())
                  : solution.scenario(),
              posts,
              post -> works.contains(post.link()) ? Double.NaN : head(post, solution)));
      posts.stream()
          .filter(post -> !works.contains(post.link()))
          .forEach(post -> violation(post, solution).ifPresent(violations::add));
    }
    return Optional.of(new LongSection(traces.lines(), stationsOf(posts), List.copyOf(violations)));
  }

  /** A period is drawn at its worst moment, unless one is chosen. */
  private static Optional<Solution> shown(LoadCase loadCase) {
    return Run.of(loadCase).flatMap(run -> run.solutionAt(run.worstTime()));
  }

  private static List<LongSection.Mark> stationsOf(List<Post> posts) {
    return posts.stream()
        .filter(post -> post.node().isPresent())
        .map(
            post ->
                new LongSection.Mark(
                    post.chainage(), post.ground(), ElementRef.of(post.node().orElseThrow()).id()))
        .distinct()
        .toList();
  }

  /** Tracers draw the works, so those get posts at their ends alone. */
  private static List<Post> postsOf(Route.Leg leg, double start, boolean ofWorks) {
    List<Post> posts = new ArrayList<>();
    Link link = leg.link();
    if (!ofWorks && link instanceof Pipe pipe && leg.length() > 0) {
      for (Stretch stretch : Pipes.stretches(pipe)) {
        Pipes.chainages(stretch)
            .forEach(
                at -> {
                  Optional<Node> node =
                      at <= 0
                          ? Optional.of(link.getFrom())
                          : at >= leg.length() - Pipes.LENGTH_TOLERANCE
                              ? Optional.of(link.getTo())
                              : Optional.empty();
                  posts.add(
                      new Post(
                          start + (leg.forward() ? at : leg.length() - at),
                          link,
                          at,
                          node,
                          node.map(ProfileSurveyor::groundOf)
                              .orElseGet(() -> groundAlong(pipe, at)),
                          stretch.pressureClass()));
                });
      }
    } else {
      Stream.of(link.getFrom(), link.getTo())
          .forEach(
              node ->
                  posts.add(
                      new Post(
                          node == leg.start() ? start : start + leg.length(),
                          link,
                          0,
                          Optional.of(node),
                          groundOf(node),
                          Double.NaN)));
    }
    if (!leg.forward()) {
      Collections.reverse(posts);
    }
    return posts;
  }

  private static double groundOf(Node node) {
    if (node.getElevation() != null) {
      return node.getElevation();
    }
    return Pipes.orNaN(
        node instanceof Reservoir reservoir
            ? reservoir.getHead()
            : node instanceof Station station
                ? station.getSuctionLevel()
                : node instanceof Manhole manhole ? manhole.getInvert() : null);
  }

  private static double groundAlong(Pipe pipe, double chainage) {
    return pipe.getProfile().stream()
            .allMatch(point -> point.getChainage() != null && point.getElevation() != null)
        ? Pipes.elevationAt(pipe, chainage)
        : Double.NaN;
  }

  private static double head(Post post, Solution solution) {
    Link solved = solution.design().getLinks().get(solution.model().linkAt(post.link().getId()));
    return post.node().isPresent()
        ? solution.head(post.node().get())
        : solution.headAlong((Pipe) solved, post.along());
  }

  private static Optional<LongSection.Mark> violation(Post post, Solution solution) {
    double head = head(post, solution);
    double pressure = head - post.ground();
    Criteria criteria = solution.design().getCriteria();
    double lowest = criteria == null ? 0 : criteria.getMinProfilePressure();
    if (post.node().isPresent()) {
      lowest =
          solution
                      .design()
                      .getNodes()
                      .get(solution.model().nodeAt(ElementRef.of(post.node().get()).id()))
                  instanceof Junction junction
              ? solution.model().loadCase().requiredPressure(junction).orElse(0.0)
              : Double.NaN;
    }
    double rated = post.rating() / solution.model().fluid().specificWeight();
    double highest =
        criteria == null || post.node().filter(Store.class::isInstance).isPresent()
            ? Double.NaN
            : criteria.getMaxPressure();
    String broken =
        Limits.exceeds(lowest, pressure)
            ? "below the lowest allowed, " + Quantity.given(lowest, Unit.METRE)
            : Limits.exceeds(pressure, rated)
                ? "above the class, " + Quantity.of(rated, Unit.METRE)
                : Limits.exceeds(pressure, highest)
                    ? "above the highest allowed, " + Quantity.given(highest, Unit.METRE)
                    : "";
    Message place = post.node().map(Features::named).orElse(Features.named(post.link()));
    return Optional.of(broken)
        .filter(text -> !text.isEmpty())
        .map(
            text ->
                new LongSection.Mark(
                    post.chainage(),
                    head,
                    Message.of(
                            "{0}: pressure {1} is {2} (scenario {3})",
                            place, Quantity.of(pressure, Unit.METRE), text, solution.scenario())
                        .toString()));
  }

  private static LongSection.Line line(
      LongSection.Kind kind, String name, List<Post> posts, ToDoubleFunction<Post> level) {
    return new LongSection.Line(
        kind,
        name,
        posts.stream().mapToDouble(Post::chainage).toArray(),
        posts.stream().mapToDouble(level).toArray());
  }
}
