package org.hydria.core.standards;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.calculation.UsageException;
import org.hydria.core.check.Finding;
import org.hydria.core.check.Severity;
import org.hydria.core.edit.Elements;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.core.values.Values;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaPackage;
import org.hydria.model.Scenario;
import org.hydria.model.Waiver;

/**
 * Findings that an engineer has accepted. A waived finding stays, as information with its reason.
 */
public final class Waivers {
  /** A waiver holds while each figure of its finding is within this share of what it was. */
  private static final double DRIFT = 0.05;

  private static final String WAIVED = "{0}. Waived: {1}";

  private Waivers() {}

  public static boolean isWaived(Finding finding) {
    return finding.message().pattern().equals(WAIVED);
  }

  /**
   * Adds a waiver to the design, in place of any that has lapsed for the same finding.
   *
   * @throws UsageException if there is no reason, or the finding is one that can't be waived
   */
  public static Waiver add(
      Design design, Finding finding, String reason, String author, Analysis analysis) {
    if (reason.isBlank()) {
      throw new UsageException(Message.of("A waiver needs a reason"));
    }
    if (!canWaive(finding, analysis)) {
      throw new UsageException(
          Message.of(
              "This can't be waived, since the design is not fully calculated while it holds: {0}",
              finding.message()));
    }
    var index = new ElementIndex(design);
    Set<Finding> waived =
        analysis.findings().stream()
            .filter(Waivers::isWaived)
            .map(Waivers::original)
            .collect(Collectors.toSet());
    design
        .getWaivers()
        .removeIf(
            old -> names(old, finding) && waived.stream().noneMatch(each -> covers(old, each)));
    var waiver = (Waiver) Elements.add(design, HydriaPackage.Literals.WAIVER);
    waiver.setCode(finding.code());
    finding
        .about()
        .flatMap(index::find)
        .filter(Element.class::isInstance)
        .ifPresent(part -> waiver.setElement((Element) part));
    index
        .find(HydriaPackage.Literals.SCENARIO, Objects.toString(finding.scenario(), ""))
        .ifPresent(scenario -> waiver.setScenario((Scenario) scenario));
    waiver.setReason(Values.printable(reason.strip()));
    waiver.setAuthor(author.isBlank() ? null : Values.printable(author.strip()));
    figuresOf(finding)
        .forEach(
            figure ->
                waiver.getFigures().add(new BigDecimal(figure, new MathContext(5)).doubleValue()));
    return waiver;
  }

  /**
   * Whether a finding is an error or a warning that doesn't keep the design from being calculated.
   */
  public static boolean canWaive(Finding finding, Analysis analysis) {
    return finding.severity() != Severity.INFO
        && !finding.code().startsWith("waiver.")
        && !finding.code().startsWith("file.")
        && !analysis.isBinding(finding);
  }

  /** The finding that a waiver covers, among an analysis's, in its words without the waiver. */
  public static Optional<Finding> findingOf(Waiver waiver, List<Finding> findings) {
    return findings.stream()
        .filter(Waivers::isWaived)
        .map(Waivers::original)
        .filter(each -> covers(waiver, each))
        .findFirst();
  }

  /** The findings with the design's waivers applied, and one for each waiver that has no effect. */
  public static List<Finding> apply(Design design, List<Finding> findings, Set<Finding> binding) {
    Map<List<Object>, List<Waiver>> byKey =
        design.getWaivers().stream()
            .collect(
                Collectors.groupingBy(
                    waiver ->
                        List.of(String.valueOf(waiver.getCode()).strip(), subjectOf(waiver))));
    Set<Waiver> used = new HashSet<>();
    Set<Waiver> named = new HashSet<>();
    List<Finding> judged = new ArrayList<>();
    for (Finding finding : findings) {
      List<Waiver> candidates =
          binding.contains(finding)
              ? List.of()
              : byKey.getOrDefault(List.of(finding.code(), subjectOf(finding)), List.of());
      named.addAll(candidates);
      Optional<Waiver> waiver =
          candidates.stream().filter(each -> covers(each, finding)).findFirst();
      waiver.ifPresent(used::add);
      judged.add(
          waiver
              .map(
                  each ->
                      finding
                          .as(Severity.INFO)
                          .saying(Message.of(WAIVED, finding.message(), each.getReason())))
              .orElse(finding));
    }
    design.getWaivers().stream()
        .filter(waiver -> !used.contains(waiver))
        .forEach(waiver -> judged.add(idle(waiver, named.contains(waiver))));
    return judged;
  }

  private static Finding idle(Waiver waiver, boolean named) {
    if (!hasReason(waiver)) {
      return Finding.warning(
          "waiver.no-reason",
          waiver,
          Message.of("{0} has no reason, so it has no effect", Features.named(waiver)));
    }
    return named
        ? Finding.warning(
            "waiver.lapsed",
            waiver,
            Message.of(
                "{0} has lapsed: the {1} finding is no longer as it was when it was waived",
                Features.named(waiver), waiver.getCode()))
        : Finding.of(
            Severity.INFO,
            "waiver.unused",
            waiver,
            Message.of(
                "{0} has no effect: there is no {1} finding for it to waive",
                Features.named(waiver), waiver.getCode()));
  }

  private static Finding original(Finding waived) {
    return waived.saying((Message) waived.message().values().get(0));
  }

  private static boolean hasReason(Waiver waiver) {
    return waiver.getReason() != null && !waiver.getReason().isBlank();
  }

  private static boolean names(Waiver waiver, Finding finding) {
    return finding.code().equals(String.valueOf(waiver.getCode()).strip())
        && subjectOf(waiver).equals(subjectOf(finding));
  }

  private static boolean covers(Waiver waiver, Finding finding) {
    if (!hasReason(waiver)
        || !names(waiver, finding)
        || waiver.getScenario() != null
            && !ElementRef.of(waiver.getScenario()).id().equals(finding.scenario())) {
      return false;
    }
    List<Double> then = waiver.getFigures();
    List<Double> now = figuresOf(finding).toList();
    return then.isEmpty()
        || then.size() == now.size()
            && IntStream.range(0, now.size())
                .allMatch(i -> Math.abs(now.get(i) - then.get(i)) <= DRIFT * Math.abs(then.get(i)));
  }

  private static Optional<ElementRef> subjectOf(Waiver waiver) {
    return Optional.ofNullable(waiver.getElement()).map(ElementRef::of);
  }

  private static Optional<ElementRef> subjectOf(Finding finding) {
    return finding.about().filter(about -> !about.id().isEmpty());
  }

  private static Stream<Double> figuresOf(Finding finding) {
    return finding.figures().stream().map(Quantity::si);
  }
}
