package org.hydria.core.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.model.units.Unit;

/**
 * Gathers what is wrong in each case, and says each thing once of an element: in the case where it
 * is worst, or of no case if it is the same in all.
 */
public final class Breaches {
  /** A limit that is missed by less than this share is met. */
  private static final double MARGIN = 1e-6;

  private record Breach(Finding finding, String scenario, double excess) {}

  private final Map<List<Object>, List<Breach>> found = new LinkedHashMap<>();
  private final Analysis analysis;

  public Breaches(Analysis analysis) {
    this.analysis = analysis;
  }

  /** False if either is unknown. */
  public static boolean exceeds(double value, double limit) {
    return value > limit + MARGIN * Math.abs(limit);
  }

  /** Where a finding comes up more than once, that with the largest excess is kept. */
  public void add(LoadCase loadCase, Finding finding, double excess) {
    found
        .computeIfAbsent(List.of(finding.code(), finding.about()), key -> new ArrayList<>())
        .add(new Breach(finding, loadCase.id(), excess));
  }

  /** Starts to judge one part in one case. */
  public Subject of(LoadCase loadCase, EObject part) {
    return new Subject(loadCase, part);
  }

  /** The worst come first. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (List<Breach> alike : found.values()) {
      Breach worst = Collections.max(alike, Comparator.comparingDouble(Breach::excess));
      long cases =
          alike.stream()
              .filter(each -> each.finding().equals(worst.finding()))
              .map(Breach::scenario)
              .distinct()
              .count();
      findings.add(
          cases >= analysis.cases().size()
              ? worst.finding()
              : worst.finding().in(worst.scenario()));
    }
    findings.sort(Comparator.comparing(Finding::severity).reversed());
    return findings;
  }

  /** A part in a case. */
  public final class Subject {
    private final LoadCase loadCase;
    private final EObject part;

    private Subject(LoadCase loadCase, EObject part) {
      this.loadCase = loadCase;
      this.part = part;
    }

    /** The pattern's {0} is the part's title, and the values follow. */
    public void say(
        Severity severity, String code, double excess, String pattern, Object... values) {
      List<Object> all = new ArrayList<>(List.of(Features.named(part)));
      all.addAll(List.of(values));
      add(loadCase, Finding.of(severity, code, part, new Message(pattern, all)), excess);
    }

    public void atMost(
        Severity severity, String code, String what, double value, double limit, Unit unit) {
      if (exceeds(value, limit)) {
        say(
            severity,
            code,
            value - limit,
            "{0}: {1} {2} is above the highest allowed, {3}",
            Message.of(what),
            Quantity.against(value, limit, unit),
            shown(limit, unit));
      }
    }

    public void atLeast(
        Severity severity, String code, String what, double value, double limit, Unit unit) {
      if (exceeds(limit, value)) {
        say(
            severity,
            code,
            limit - value,
            "{0}: {1} {2} is below the lowest allowed, {3}",
            Message.of(what),
            Quantity.against(value, limit, unit),
            shown(limit, unit));
      }
    }

    private static Quantity shown(double limit, Unit unit) {
      return new Quantity(
          limit, unit, Math.min(unit.decimals() + 1, Quantity.given(limit, unit).decimals()));
    }
  }
}
