package org.hydria.core.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.check.Finding;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Criteria;
import org.hydria.model.DemandLevel;
import org.hydria.model.Design;
import org.hydria.model.Draw;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Junction;
import org.hydria.model.Scenario;
import org.hydria.model.Season;
import org.hydria.model.TankLevels;
import org.hydria.model.Timing;

/** The base design or a scenario, with its parents' changes and its own put together. */
public final class LoadCase {
  /** The id of the case that has no scenario. */
  public static final String BASE = "base";

  private static final Derived<Design> RESOLVED =
      each -> Scenarios.resolve(each.analysis.design(), each.lineage, each.analysis.progress());
  private static final Derived<CheckRunner.Inspection> INSPECTION = CheckRunner::inspect;

  private static final Derived<List<DemandSource.Share>> SHARES =
      each ->
          each.analysis.contributions().all(DemandSource.class).stream()
              .flatMap(
                  source -> Guard.call(each.analysis, source, () -> source.shares(each)).stream())
              .toList();

  private static final Derived<LoadCase> NETWORK = LoadCase::inNetwork;
  private static final Derived<ElementIndex> INDEX = each -> new ElementIndex(each.design());

  private static final Derived<LoadCase> SNAPSHOT =
      each -> each.varied(scenario -> scenario.setTiming(Timing.SNAPSHOT));

  private final Analysis analysis;
  private final String id;
  private final List<Scenario> lineage;
  private final CaseClock clock;
  private final Map<Derived<?>, AtomicReference<@Nullable Object>> results =
      new ConcurrentHashMap<>();

  LoadCase(Analysis analysis, String id, List<Scenario> lineage) {
    this(
        analysis,
        id,
        new CaseClock(analysis.design(), lineage, OptionalLong.empty(), OptionalLong.empty()));
  }

  private LoadCase(Analysis analysis, String id, CaseClock clock) {
    this.analysis = analysis;
    this.id = id;
    this.clock = clock;
    lineage = clock.lineage();
  }

  /** The ids of the base and then of each scenario. */
  public static List<String> ids(Design design) {
    return Stream.concat(
            Stream.of(BASE), design.getScenarios().stream().map(each -> ElementRef.of(each).id()))
        .toList();
  }

  public Analysis analysis() {
    return analysis;
  }

  public String id() {
    return id;
  }

  /**
   * The design with this case's changed values in place. The factor, levels and draws are not in
   * it.
   */
  public Design design() {
    return derive(RESOLVED);
  }

  /** The same case of the {@linkplain Analysis#network pressure network} alone. */
  public LoadCase network() {
    return derive(NETWORK);
  }

  /** The part of this case's design that a reference names, if it is of a type. */
  public <@NonNull T> Optional<T> find(ElementRef reference, Class<T> type) {
    return derive(INDEX).find(reference).filter(type::isInstance).map(type::cast);
  }

  /** The part of this case's design that a finding is about, if it is of a type. */
  public <@NonNull T> Optional<T> find(Finding finding, Class<T> type) {
    return finding.about().flatMap(about -> find(about, type));
  }

  /** What every junction's demand is multiplied by, on top of the options' factor. */
  public double demandFactor() {
    return clock.demandFactor();
  }

  public TankLevels tankLevels() {
    return clock.tankLevels();
  }

  /** The lowest pressure that this case asks for in place of the criteria's, in m. */
  public Optional<Double> minPressure() {
    return latest(Scenario::getMinPressure);
  }

  /**
   * The lowest pressure allowed at a junction: its own, this case's, that for its storeys, or the
   * criteria's.
   */
  public Optional<Double> requiredPressure(Junction junction) {
    Criteria criteria = design().getCriteria();
    Optional<Double> ofCase = minPressure();
    if (junction.getMinPressure() != null) {
      return Optional.of(junction.getMinPressure());
    } else if (ofCase.isPresent() || criteria == null) {
      return ofCase;
    } else if (junction.getStoreys() != null) {
      return Optional.of(
          criteria.getOneStoreyPressure()
              + (junction.getStoreys() - 1) * criteria.getPressurePerStorey());
    }
    return Optional.of(criteria.getMinPressure());
  }

  /** Which of the uses' demands is taken. */
  public DemandLevel demandLevel() {
    return clock.demandLevel().orElse(DemandLevel.PEAK_HOUR);
  }

  public Season season() {
    return latest(each -> each.getSeason() == Season.AS_GIVEN ? null : each.getSeason())
        .orElse(Season.HIGH);
  }

  /** The year to which uses grow. */
  public Optional<Integer> horizon() {
    return latest(Scenario::getHorizon)
        .or(() -> Optional.ofNullable(design().getOptions().getHorizon()));
  }

  /**
   * The demands that follow from the design, with their daily patterns. For a case whose data has
   * no errors.
   */
  public List<DemandSource.Share> dailyShares() {
    return derive(SHARES);
  }

  /**
   * Those demands as they are solved. A snapshot of a whole day, such as the peak day, takes their
   * means.
   */
  public List<DemandSource.Share> shares() {
    return followsPatterns() || isAtPeak()
        ? dailyShares()
        : dailyShares().stream().map(DemandSource.Share::steady).toList();
  }

  /** Whether it is followed through time, as against being a snapshot of one moment. */
  public boolean isPeriod() {
    return clock.isPeriod();
  }

  /** How long it is followed, in seconds; zero for a snapshot. */
  public long duration() {
    return clock.duration();
  }

  /** Whether it is a snapshot of the moment at which the patterns ask for most. */
  public boolean isAtPeak() {
    return clock.isAtPeak();
  }

  /** Whether the uses follow their patterns: over a period, and at a chosen moment. */
  public boolean followsPatterns() {
    return isPeriod() || moment().isPresent();
  }

  /** The moment that {@link #at} has chosen. */
  public OptionalLong moment() {
    return clock.moment();
  }

  /**
   * This case at a time in seconds from the start, so that its results and their explanations are
   * of that moment. A period is run up to it, and a snapshot reads its patterns there.
   */
  public LoadCase at(long seconds) {
    return new LoadCase(analysis, id, clock.at(seconds));
  }

  /** This case as a period of so many seconds, whatever it is otherwise. */
  public LoadCase over(long seconds) {
    return new LoadCase(analysis, id, clock.over(seconds));
  }

  /** This case as a snapshot. */
  public LoadCase asSnapshot() {
    return isPeriod() ? derive(SNAPSHOT) : this;
  }

  /** This case with further changes, which are made on a scenario that is no part of the design. */
  public LoadCase varied(Consumer<Scenario> change) {
    Scenario further = HydriaFactory.eINSTANCE.createScenario();
    change.accept(further);
    return new LoadCase(analysis, id, clock.with(further));
  }

  /** Flows on top of the demands. They refer to the base design's nodes, so match them by id. */
  public List<Draw> draws() {
    return clock.draws();
  }

  /** Whether a draw opens and shuts at its times, as it does only in a period. */
  public boolean isTimed(Draw draw) {
    return isPeriod() && (draw.getStart() != null || draw.getDuration() != null);
  }

  /** What the input checks find in this case's design. */
  public List<Finding> inputFindings() {
    return inspection().findings();
  }

  CheckRunner.Inspection inspection() {
    return (design() == analysis.design() ? analysis.base() : this).derive(INSPECTION);
  }

  /** Whether the case takes anything from the scenario with this id. */
  public boolean buildsOn(String scenarioId) {
    return lineage.stream().anyMatch(each -> ElementRef.of(each).id().equals(scenarioId));
  }

  /** The result, worked out now unless it has been already. */
  @SuppressWarnings("unchecked")
  public <@NonNull T> T derive(Derived<T> result) {
    AtomicReference<@Nullable Object> slot =
        results.computeIfAbsent(result, key -> new AtomicReference<>());
    synchronized (slot) {
      Object known = slot.get();
      if (known == null) {
        known = result.from(this);
        slot.set(known);
      }
      return (T) known;
    }
  }

  private LoadCase inNetwork() {
    Analysis network = analysis.network();
    if (network == analysis) {
      return this;
    }
    boolean listed = this == analysis.base() || analysis.cases().contains(this);
    return listed ? network.find(id).orElseThrow() : new LoadCase(network, id, clock);
  }

  boolean isAsBase() {
    return demandFactor() == 1
        && tankLevels() == TankLevels.AS_GIVEN
        && demandLevel() == DemandLevel.PEAK_HOUR
        && season() == Season.HIGH
        && latest(Scenario::getHorizon).isEmpty()
        && draws().isEmpty()
        && clock.isAsBase()
        && lineage.stream().allMatch(each -> each.getOverrides().isEmpty());
  }

  private <@NonNull T> Optional<T> latest(Function<Scenario, @Nullable T> property) {
    return Scenarios.latest(lineage, property);
  }
}
