package org.hydria.core.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.hydria.core.values.Pipes;
import org.hydria.model.DemandLevel;
import org.hydria.model.Design;
import org.hydria.model.Draw;
import org.hydria.model.Junction;
import org.hydria.model.Scenario;
import org.hydria.model.TankLevels;
import org.hydria.model.Timing;

/**
 * Settles whether a load case is a snapshot or a period, and how long it lasts.
 *
 * @param length the duration that a caller has asked for, which makes it a period
 * @param moment the time that a caller has chosen
 */
record CaseClock(Design design, List<Scenario> lineage, OptionalLong length, OptionalLong moment) {
  private static final long DAY = 86_400;

  CaseClock with(Scenario further) {
    return new CaseClock(
        design,
        Stream.concat(lineage.stream(), Stream.of(further)).toList(),
        further.getTiming() == Timing.SNAPSHOT ? OptionalLong.empty() : length,
        moment);
  }

  CaseClock at(long seconds) {
    return new CaseClock(design, lineage, length, OptionalLong.of(seconds));
  }

  CaseClock over(long seconds) {
    return new CaseClock(design, lineage, OptionalLong.of(seconds), moment);
  }

  boolean isPeriod() {
    return length.isPresent()
        || timing().map(Timing.PERIOD::equals).orElseGet(this::isPeriodByDefault);
  }

  /** A period lasts until its last draw has shut, or for a day after one that stays open. */
  long duration() {
    if (length.isPresent() || !isPeriod()) {
      return length.orElse(0);
    }
    long duration = designDuration() > 0 ? designDuration() : DAY;
    for (Draw draw : draws()) {
      long start = Math.round(Pipes.orNaN(draw.getStart()));
      if (draw.getDuration() != null) {
        duration = Math.max(duration, start + Math.round(draw.getDuration()));
      } else if (start >= duration) {
        duration = start + DAY;
      }
    }
    return duration;
  }

  boolean isAtPeak() {
    return !isPeriod()
        && moment.isEmpty()
        && demandFactor() != 0
        && demandLevel().orElse(DemandLevel.PEAK_HOUR) == DemandLevel.PEAK_HOUR
        && (timing().isPresent() || standsForThePeak() || !draws().isEmpty());
  }

  /** Whether it is judged at the same moments as the base design. */
  boolean isAsBase() {
    return designDuration() > 0
        ? isPeriod()
        : !isPeriod() && !(isAtPeak() && hasPatternedDemands());
  }

  double demandFactor() {
    return Scenarios.latest(lineage, Scenario::getDemandFactor).orElse(1.0);
  }

  TankLevels tankLevels() {
    return Scenarios.latest(
            lineage,
            each -> each.getTankLevels() == TankLevels.AS_GIVEN ? null : each.getTankLevels())
        .orElse(TankLevels.AS_GIVEN);
  }

  /** Nothing if no scenario names one. */
  Optional<DemandLevel> demandLevel() {
    return Scenarios.latest(
        lineage,
        each -> each.getDemandLevel() == DemandLevel.AS_GIVEN ? null : each.getDemandLevel());
  }

  List<Draw> draws() {
    return lineage.stream().flatMap(each -> each.getDraws().stream()).toList();
  }

  private Optional<Timing> timing() {
    return Scenarios.latest(
        lineage, each -> each.getTiming() == Timing.AUTOMATIC ? null : each.getTiming());
  }

  /**
   * Static, peak-hour and fire cases last no whole day, unless a fire's draws are given their
   * times.
   */
  private boolean isPeriodByDefault() {
    if (standsForThePeak()) {
      return false;
    } else if (!draws().isEmpty()) {
      return draws().stream()
          .allMatch(draw -> draw.getStart() != null || draw.getDuration() != null);
    }
    return designDuration() > 0 && demandFactor() != 0;
  }

  private boolean standsForThePeak() {
    return demandLevel().equals(Optional.of(DemandLevel.PEAK_HOUR))
        || tankLevels() == TankLevels.LOWEST;
  }

  private long designDuration() {
    return Math.round(Pipes.orNaN(design.getTimes().getDuration()));
  }

  private boolean hasPatternedDemands() {
    return design.getOptions().getDefaultPattern() != null
        || design.getNodes().stream()
            .anyMatch(
                node ->
                    node instanceof Junction junction
                        && (junction.getPattern() != null
                            || junction.getDemands().stream()
                                .anyMatch(demand -> demand.getPattern() != null)));
  }
}
