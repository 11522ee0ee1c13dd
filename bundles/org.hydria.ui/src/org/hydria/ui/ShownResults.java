package org.hydria.ui;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.hydria.core.Progress;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.Guard;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.check.Finding;
import org.hydria.core.results.ResultProvider;
import org.hydria.core.results.Results;
import org.hydria.core.results.Timeline;
import org.hydria.core.text.Clock;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.ElementIndex;
import org.hydria.core.values.ElementRef;
import org.hydria.model.Design;
import org.hydria.model.Link;
import org.hydria.model.LinkState;
import org.hydria.model.Scenario;
import org.hydria.workspace.Assessment;
import org.hydria.workspace.Jobs;

/**
 * The findings of an open model, and its results in the scenario and at the time that the user has
 * chosen.
 */
public final class ShownResults {
  /** The map is painted first. */
  private static final int SIMULATION_DELAY_MS = 150;

  private final OpenModel model;
  private final AtomicLong simulations = new AtomicLong();
  private Optional<Assessment> assessment = Optional.empty();
  private Map<ElementRef, List<Finding>> byElement = Map.of();
  private Optional<Scenario> scenario = Optional.empty();
  private Timeline timeline = Timeline.EMPTY;

  /** The chosen moment, where the timeline has no frame for it. */
  private Optional<Timeline.Frame> between = Optional.empty();

  private Optional<Results> overlay = Optional.empty();
  private long overlaidRevision;
  private boolean simulating;
  private long time;

  ShownResults(OpenModel model) {
    this.model = model;
  }

  /** The scenario that is shown; none for the base design. */
  public Optional<Scenario> scenario() {
    return scenario.filter(chosen -> !ElementIndex.isMissing(chosen));
  }

  public void showScenario(Optional<Scenario> chosen) {
    model.typing().finish();
    scenario = chosen;
    overlay = Optional.empty();
    timeline = Timeline.EMPTY;
    between = Optional.empty();
    simulate(true);
    model.fire(OpenModel.Change.RESULTS);
  }

  /** The ids of the base and then of each scenario. */
  public List<String> caseIds() {
    return LoadCase.ids(model.design());
  }

  /** The id of the case that is shown. */
  public String caseId() {
    return scenario().map(chosen -> ElementRef.of(chosen).id()).orElse(LoadCase.BASE);
  }

  /** The time that is shown, in seconds from the start. */
  public long time() {
    return frame().map(Timeline.Frame::time).orElse(0L);
  }

  public void showTime(long seconds) {
    time = seconds;
    if (time() != seconds && (simulating || !timeline.frames().isEmpty())) {
      simulate(simulating);
    }
    model.fire(OpenModel.Change.RESULTS);
  }

  public Timeline timeline() {
    return timeline;
  }

  /**
   * Goes to the moment at which the selected element is worst off, or else the design as a whole.
   */
  public void showWorstMoment() {
    ElementRef part = ElementRef.of(model.selection().stream().findFirst().orElse(model.design()));
    analysis()
        .flatMap(known -> known.find(caseId()))
        .ifPresent(
            loadCase ->
                findingsOf(part).stream()
                    .filter(
                        finding ->
                            Objects.requireNonNullElse(finding.scenario(), caseId())
                                .equals(caseId()))
                    .flatMap(finding -> finding.when().stream())
                    .findFirst()
                    .or(
                        () ->
                            loadCase.analysis().contributions().all(ResultProvider.class).stream()
                                .flatMap(
                                    provider -> provider.worstTime(loadCase, part).stream().boxed())
                                .findFirst())
                    .ifPresent(this::showTime));
  }

  /** How long a case lasts, in seconds; zero for a snapshot. */
  public long durationOf(String id) {
    return assessment
        .flatMap(known -> known.analysis().find(id))
        .map(LoadCase::duration)
        .orElse(0L);
  }

  /** Whether any case is a period. */
  public boolean hasPeriods() {
    return assessment
        .filter(known -> known.analysis().cases().stream().anyMatch(LoadCase::isPeriod))
        .isPresent();
  }

  /** A case of an analysis, at the moment that is shown if it is the case that is shown. */
  public LoadCase atShownTime(LoadCase loadCase) {
    return loadCase.id().equals(caseId()) && loadCase.isPeriod() && time() > 0
        ? loadCase.at(time())
        : loadCase;
  }

  /** Whether the findings are those of the design as it now is, over the whole of every period. */
  public boolean isJudged() {
    return analysis().isPresent();
  }

  /** Whether the timeline is being worked out afresh. */
  public boolean isSimulating() {
    return simulating;
  }

  /** Whether what is shown follows from the design as it now is. */
  public boolean isFresh() {
    return isAssessed() && !(simulating && time() > 0);
  }

  /** The analysis of the design as it now is, once that is ready. */
  public Optional<Analysis> analysis() {
    return assessment.filter(known -> isAssessed() && known.isComplete()).map(Assessment::analysis);
  }

  /**
   * Adds a calculation's results to the map, until the design is edited or another scenario is
   * shown.
   */
  public void showOverlay(Results added, long revision) {
    overlay = Optional.of(added);
    overlaidRevision = revision;
    time = 0;
    model.fire(OpenModel.Change.RESULTS);
  }

  public Optional<Results> overlay() {
    return overlay.filter(added -> overlaidRevision == model.session().revision());
  }

  /** Nothing if the case has no solution. */
  public Optional<Results> results() {
    Optional<Results> atStart = assessment.map(known -> known.results().get(caseId()));
    return atStart.isEmpty() || time() == 0
        ? atStart.map(own -> overlay().map(added -> Results.of(List.of(own, added))).orElse(own))
        : frame().map(frame -> frame.results().withMeasuresOf(atStart.get()));
  }

  /** The case and the time that are shown, in words. */
  public String caption() {
    return timeline.frames().isEmpty()
        ? caseId()
        : Texts.of("{0} at {1}", caseId(), Clock.format(time()));
  }

  /** The known results of a node or a link, by their titles. */
  public Map<String, Quantity> valuesOf(EObject object) {
    return results().map(known -> known.valuesOf(ElementRef.of(object))).orElse(Map.of());
  }

  /** Whether a link is closed or regulating, as a word; nothing if it is simply open. */
  public Optional<String> stateOf(EObject object) {
    return results()
        .filter(results -> object instanceof Link)
        .flatMap(results -> results.state(ElementRef.of(object).id()))
        .filter(state -> state != LinkState.OPEN)
        .map(state -> Texts.of(state.getName().toLowerCase(Locale.ROOT)));
  }

  /** The findings of all cases, the worst first. */
  public List<Finding> findings() {
    return assessment.map(Assessment::findings).orElse(List.of());
  }

  public List<Finding> findingsOf(EObject object) {
    return object instanceof Design
        ? findings().stream().filter(finding -> finding.about().isEmpty()).toList()
        : findingsOf(ElementRef.of(object));
  }

  public List<Finding> findingsOf(ElementRef part) {
    return byElement.getOrDefault(part, List.of());
  }

  void accept(Assessment fresh) {
    assessment = Optional.of(fresh);
    byElement =
        fresh.findings().stream()
            .filter(finding -> finding.about().isPresent())
            .collect(Collectors.groupingBy(finding -> finding.about().orElseThrow()));
    simulate(true);
    model.fire(OpenModel.Change.RESULTS);
  }

  private boolean isAssessed() {
    return assessment.filter(known -> known.revision() == model.session().revision()).isPresent();
  }

  private Optional<Timeline.Frame> frame() {
    return between
        .filter(frame -> frame.time() == time)
        .or(
            () ->
                timeline.frames().stream()
                    .filter(frame -> frame.time() <= time)
                    .reduce((earlier, later) -> later));
  }

  /**
   * Works out the chosen moment in a job, and the whole timeline too if asked. The checks come
   * first.
   */
  private void simulate(boolean afresh) {
    long own = simulations.incrementAndGet();
    long revision = model.session().revision();
    simulating = durationOf(caseId()) > 0;
    if (!simulating) {
      timeline = Timeline.EMPTY;
      between = Optional.empty();
      return;
    }
    Progress wanted = () -> simulations.get() != own || model.session().revision() != revision;
    Timeline known = timeline;
    long chosen = time;
    analysis()
        .flatMap(judged -> judged.find(caseId()))
        .ifPresent(
            loadCase -> {
              Job job =
                  Jobs.create(
                      "Simulating the period",
                      unused -> {
                        Timeline fresh = afresh ? timelineOf(loadCase, wanted) : known;
                        Optional<Timeline.Frame> moment = frameBetween(fresh, loadCase, chosen);
                        model.later(
                            () -> {
                              if (!wanted.isCancelled()) {
                                timeline = fresh;
                                between = moment;
                                simulating = false;
                                model.fire(OpenModel.Change.RESULTS);
                              }
                            });
                      });
              job.setSystem(true);
              job.schedule(afresh && chosen == 0 ? SIMULATION_DELAY_MS : 0);
            });
  }

  private static Timeline timelineOf(LoadCase loadCase, Progress wanted) {
    return loadCase.analysis().contributions().all(ResultProvider.class).stream()
        .map(provider -> provider.overTime(loadCase, wanted))
        .filter(each -> !each.equals(Timeline.EMPTY))
        .findFirst()
        .orElse(Timeline.EMPTY);
  }

  /** A finding's moment may lie between two report steps, as when a tank runs empty. */
  private static Optional<Timeline.Frame> frameBetween(
      Timeline timeline, LoadCase loadCase, long time) {
    if (time > loadCase.duration()
        || timeline.frames().isEmpty()
        || timeline.frames().stream().anyMatch(frame -> frame.time() == time)) {
      return Optional.empty();
    }
    LoadCase moment = loadCase.at(time);
    return loadCase.analysis().contributions().all(ResultProvider.class).stream()
        .flatMap(
            provider ->
                Guard.gather(
                    loadCase.analysis(),
                    provider,
                    () -> provider.atStart(moment).stream().toList(),
                    failure -> {})
                    .stream())
        .filter(results -> results.measures().equals(timeline.frames().get(0).results().measures()))
        .findFirst()
        .map(results -> new Timeline.Frame(time, results));
  }
}
