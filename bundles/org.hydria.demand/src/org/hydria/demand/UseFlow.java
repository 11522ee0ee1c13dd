package org.hydria.demand;

import static org.hydria.core.explain.Derivation.given;
import static org.hydria.model.HydriaPackage.Literals.USE__CONSUMPTION;
import static org.hydria.model.HydriaPackage.Literals.USE__COUNT;
import static org.hydria.model.HydriaPackage.Literals.USE__DAILY_PEAK;
import static org.hydria.model.HydriaPackage.Literals.USE__GROWTH;
import static org.hydria.model.HydriaPackage.Literals.USE__HOURLY_PEAK;
import static org.hydria.model.HydriaPackage.Literals.USE__SEASON_DAYS;

import java.util.Optional;
import org.hydria.core.analysis.DemandSource;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Breaches;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.hydria.model.Season;
import org.hydria.model.Use;
import org.hydria.model.units.Unit;

/** What one use takes in a load case, in m³/s. For a use whose data has no errors. */
public record UseFlow(Use use, LoadCase loadCase) {
  private static final double DAY = 86_400;
  private static final int YEAR_DAYS = 365;

  /** Whether the use is given by users and their consumption, as against a flow. */
  public boolean isCounted() {
    return use.getMeanFlow() == null;
  }

  /** The users at the design horizon. */
  public Derivation users() {
    return grown("Users N", given("N₀", use, USE__COUNT), Unit.NONE);
  }

  public Derivation mean() {
    if (loadCase.season() == Season.LOW && use.getSeasonDays() < YEAR_DAYS) {
      return Derivation.of(
          name("Mean day"), 0, Unit.LITRE_PER_SECOND, "they are away in the low season");
    }
    return meanInSeason();
  }

  public Derivation peakDay() {
    return times("Peak day", mean(), given("λ", use, USE__DAILY_PEAK));
  }

  /**
   * By the hourly peak factor. A snapshot of the peak takes the daily pattern's own if that is
   * higher.
   */
  public Derivation peakHour() {
    double ofPattern = DemandSource.peakOf(use.getPattern());
    return times(
        "Peak hour",
        peakDay(),
        loadCase.isAtPeak() && Breaches.exceeds(ofPattern, use.getHourlyPeak())
            ? Derivation.of(
                "Hourly peak factor λ",
                ofPattern,
                Unit.NONE,
                Message.of(
                    "the peak of {0} over its mean, which is above the factor given",
                    Features.named(use.getPattern())))
            : given("λ", use, USE__HOURLY_PEAK));
  }

  /** The demand that the case asks for. */
  public Derivation inCase() {
    return switch (loadCase.demandLevel()) {
      case MEAN_DAY -> mean();
      case PEAK_DAY -> peakDay();
      case PEAK_HOUR, AS_GIVEN -> peakHour();
    };
  }

  /** In m³. */
  public Derivation yearlyVolume() {
    Derivation mean = meanInSeason();
    return Derivation.of(
        name("Yearly volume"),
        mean.si() * DAY * use.getSeasonDays(),
        Unit.CUBIC_METRE,
        "mean day × days",
        mean,
        given("", use, USE__SEASON_DAYS));
  }

  private Derivation meanInSeason() {
    if (!isCounted()) {
      return grown(
          name("Mean day"),
          given("Mean flow", use.getMeanFlow(), Unit.LITRE_PER_SECOND, Features.named(use)),
          Unit.LITRE_PER_SECOND);
    }
    Derivation users = users();
    return Derivation.of(
        name("Mean day"),
        users.si() * use.getConsumption(),
        Unit.LITRE_PER_SECOND,
        "N q",
        users,
        given("q", use, USE__CONSUMPTION));
  }

  private Derivation grown(Object name, Derivation counted, Unit unit) {
    Optional<Integer> horizon = loadCase.horizon();
    if (use.getGrowth() == 0 || use.getYear() == null || horizon.isEmpty()) {
      return counted;
    }
    int years = horizon.get() - use.getYear();
    return Derivation.of(
        name,
        counted.si() * Math.pow(1 + use.getGrowth(), years),
        unit,
        "as counted × (1 + g)ⁿ",
        counted,
        given("g", use, USE__GROWTH),
        given("Years n", years, Unit.NONE, Message.of("{0} to {1}", use.getYear(), horizon.get())));
  }

  private Derivation times(String what, Derivation flow, Derivation factor) {
    return Derivation.of(
        name(what),
        flow.si() * factor.si(),
        Unit.LITRE_PER_SECOND,
        "λ × the flow below",
        factor,
        flow);
  }

  private Message name(String what) {
    return Message.of("{0} of {1}", Message.of(what), use.getId());
  }
}
