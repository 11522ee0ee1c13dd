package org.hydria.surge.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Breaches;
import org.hydria.core.explain.Derivation;
import org.hydria.core.explain.Explainer;
import org.hydria.core.results.LongSection;
import org.hydria.core.results.Measure;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.results.ResultSheet;
import org.hydria.core.results.Results;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementRef;
import org.hydria.model.units.Unit;
import org.hydria.surge.AirVessel;
import org.hydria.surge.Post;
import org.hydria.surge.Surge;
import org.osgi.service.component.annotations.Component;

/** Gives surge pressures to the map, explains them, and draws their envelopes in long sections. */
@Component
public final class SurgeResults implements ResultProvider, Explainer, LongSection.Tracer {
  private static final Measure HIGHEST =
      new Measure(ElementRef.LINK, Message.of("Highest in a surge"), Unit.METRE, false);
  private static final Measure LOWEST =
      new Measure(ElementRef.LINK, Message.of("Lowest in a surge"), Unit.METRE, false);

  @Override
  public Optional<Results> atStart(LoadCase loadCase) {
    var values = new ResultSheet();
    Surge.all(loadCase).stream()
        .filter(surge -> surge.isKnown() && !surge.isSimulated())
        .flatMap(Surge::posts)
        .collect(Collectors.groupingBy(post -> post.stretch().pipe()))
        .forEach(
            (pipe, posts) -> {
              values.put(
                  HIGHEST,
                  pipe,
                  posts.stream().mapToDouble(Post::highestPressure).max().orElseThrow());
              values.put(
                  LOWEST,
                  pipe,
                  posts.stream()
                      .mapToDouble(Post::lowestPressure)
                      .filter(Double::isFinite)
                      .min()
                      .orElse(Double.NaN));
            });
    return values.results();
  }

  @Override
  public List<Derivation> explain(LoadCase loadCase, EObject part) {
    ElementRef id = ElementRef.of(part);
    List<Derivation> steps = new ArrayList<>();
    for (Surge surge : Surge.all(loadCase)) {
      if (surge.isKnown()
          && (ElementRef.of(surge.device()).equals(id) || !postsOn(id, surge).isEmpty())) {
        steps.add(surge.explain());
      }
      if (surge.isKnown()
          && surge.takesVessel()
          && surge.needsProtection()
          && Stream.concat(Stream.of(surge.device()), new AirVessel(surge).installed().stream())
              .anyMatch(each -> ElementRef.of(each).equals(id))) {
        steps.add(new AirVessel(surge).explain());
      }
    }
    return steps;
  }

  @Override
  public Optional<LongSection> along(ElementRef link, Analysis analysis, List<LoadCase> cases) {
    List<LongSection.Line> lines = new ArrayList<>();
    List<LongSection.Mark> marks = new ArrayList<>();
    for (ElementRef device :
        cases.stream()
            .flatMap(each -> Surge.all(each).stream())
            .map(surge -> ElementRef.of(surge.device()))
            .distinct()
            .toList()) {
      Surge surge = Surge.governing(device, cases).orElseThrow();
      List<Post> posts = postsOn(link, surge);
      if (!posts.isEmpty() && surge.isKnown() && !surge.isSimulated()) {
        double[] chainage = posts.stream().mapToDouble(Post::chainage).toArray();
        lines.add(
            new LongSection.Line(
                LongSection.Kind.ENVELOPE,
                Message.of("Highest, {0}", surge.event()).toString(),
                chainage,
                posts.stream().mapToDouble(Post::highest).toArray()));
        lines.add(
            new LongSection.Line(
                LongSection.Kind.ENVELOPE,
                Message.of("Lowest, {0}", surge.event()).toString(),
                chainage,
                posts.stream().mapToDouble(Post::lowest).toArray()));
        posts.forEach(post -> mark(post, surge, marks));
      }
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(new LongSection(lines, List.of(), marks));
  }

  private static void mark(Post post, Surge surge, List<LongSection.Mark> marks) {
    if (Breaches.exceeds(post.highestPressure(), surge.rated(post))) {
      marks.add(
          new LongSection.Mark(
              post.chainage(),
              post.highest(),
              Message.of(
                      "Unprotected, a {0} gives {1}, above the class",
                      surge.event(), Quantity.of(post.highestPressure(), Unit.METRE))
                  .toString()));
    }
    if (post.surveyed()
        && Breaches.exceeds(post.level() + surge.rules().getMinPressure(), post.lowest())) {
      marks.add(
          new LongSection.Mark(
              post.chainage(),
              post.lowest(),
              Message.of(
                      "Unprotected, a {0} gives {1}, below the lowest allowed",
                      surge.event(), Quantity.of(post.lowestPressure(), Unit.METRE))
                  .toString()));
    }
  }

  private static List<Post> postsOn(ElementRef pipe, Surge surge) {
    return surge.posts().filter(post -> ElementRef.of(post.stretch().pipe()).equals(pipe)).toList();
  }
}
