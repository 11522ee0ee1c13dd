package org.hydria.storage;

import static org.hydria.model.HydriaPackage.Literals.USE__CONSUMPTION;
import static org.hydria.model.HydriaPackage.Literals.USE__DAILY_PEAK;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.calculation.Arguments;
import org.hydria.core.calculation.Calculation;
import org.hydria.core.calculation.Column;
import org.hydria.core.calculation.Outcome;
import org.hydria.core.calculation.Parameter;
import org.hydria.core.calculation.Table;
import org.hydria.core.check.Finding;
import org.hydria.core.explain.Derivation;
import org.hydria.core.text.Message;
import org.hydria.core.values.Designs;
import org.hydria.core.values.Features;
import org.hydria.demand.UseFlow;
import org.hydria.hydraulics.Hydraulics;
import org.hydria.model.Tank;
import org.hydria.model.Use;
import org.hydria.model.units.Unit;
import org.osgi.service.component.annotations.Component;

/** How many more users of each kind a tank's aqueduct can serve. */
@Component
public final class SpareCapacity implements Calculation {
  private static final double DAY = 86_400;

  /** A shortfall below this share of the capacity is rounding. */
  private static final double ROUNDING = 1e-6;

  @Override
  public String id() {
    return "capacity";
  }

  @Override
  public Message title() {
    return Message.of("Spare Capacity");
  }

  @Override
  public Message summary() {
    return Message.of("Gives how many more users of each kind each tank's aqueduct can serve.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.SCENARIO);
  }

  @Override
  public Outcome run(Analysis analysis, Arguments arguments) {
    LoadCase loadCase = arguments.loadCase(analysis.network());
    Hydraulics start = Hydraulics.of(loadCase);
    if (!start.isSolved()) {
      return Outcome.unsolved(start.remarks());
    }
    Column id = Column.text("id", "Tank");
    Table aqueducts =
        Table.of(
            "aqueducts",
            "Aqueducts",
            id,
            flow("capacity", "Capacity"),
            flow("peak_day", "Peak day"),
            flow("spare", "Spare"));
    Table users = emptyUsers(id);
    Map<String, List<Derivation>> derivations = new HashMap<>();
    List<Finding> findings = new ArrayList<>(start.remarks());
    List<UseFlow> uses =
        loadCase.design().getUses().stream().map(use -> new UseFlow(use, loadCase)).toList();
    for (Tank tank : Designs.only(Tank.class, loadCase.design().getNodes())) {
      var duty = new TankDuty(loadCase, tank);
      Derivation capacity = duty.aqueduct();
      Derivation spare =
          Derivation.of(
              "Spare capacity",
              capacity.si() - duty.day().flow().si(),
              Unit.LITRE_PER_SECOND,
              "capacity − peak day",
              capacity,
              duty.day().flow());
      aqueducts.add(tank.getId(), capacity.si(), duty.day().flow().si(), spare.si());
      List<Derivation> steps = new ArrayList<>(List.of(spare));
      steps.addAll(addUsers(users, tank, duty.day().share(), spare, uses));
      Optional<Message> unknown = duty.whyNoCapacity(capacity.si());
      if (!(spare.si() >= -ROUNDING * capacity.si())) {
        findings.add(
            Finding.warning(
                "storage.aqueduct",
                tank,
                unknown
                    .map(
                        why ->
                            Message.of(
                                "{0}: its supply went unchecked, because {1}",
                                Features.named(tank), why))
                    .orElse(
                        Message.of(
                            "{0}: its aqueduct can't carry even its present peak day",
                            Features.named(tank)))));
      }
      derivations.put(tank.getId(), steps);
    }
    return Outcome.of(List.of(users, aqueducts), findings)
        .explainedBy(row -> derivations.getOrDefault(row, List.of()));
  }

  private static Column flow(String key, String title) {
    return Column.number(key + "_lps", title, Unit.LITRE_PER_SECOND, 3);
  }

  /** Adds a row for each use that is counted in users, and returns how they were reached. */
  private static List<Derivation> addUsers(
      Table users, Tank tank, double share, Derivation spare, List<UseFlow> uses) {
    List<Derivation> steps = new ArrayList<>();
    for (UseFlow flow :
        uses.stream()
            .filter(each -> each.isCounted() && each.use().getConsumption() > 0)
            .toList()) {
      Use use = flow.use();
      double now = share * flow.users().si();
      double ofOne = use.getConsumption() * use.getDailyPeak();
      double more = spare.si() / ofOne + ROUNDING * now;
      double yearly =
          share * uses.stream().mapToDouble(each -> each.yearlyVolume().si()).sum()
              + (more < -now ? Double.NaN : more)
                  * use.getConsumption()
                  * DAY
                  * use.getSeasonDays();
      users.add(
          tank.getId(),
          use.getId(),
          now,
          Math.floor(more),
          Math.max(0, Math.floor(now + more)),
          yearly);
      steps.add(
          Derivation.of(
              Message.of("More {0}", use.getId()),
              more,
              Unit.NONE,
              "spare capacity / (λ q)",
              Derivation.given("λ", use, USE__DAILY_PEAK),
              Derivation.given("q", use, USE__CONSUMPTION)));
      steps.add(
          Derivation.of(
              Message.of("Yearly volume with all the {0} that fit", use.getId()),
              yearly,
              Unit.CUBIC_METRE,
              "the tank's share of the uses' volumes, and theirs",
              uses.stream().map(UseFlow::yearlyVolume).toList()));
    }
    return steps;
  }

  private static Table emptyUsers(Column id) {
    return Table.of(
        "capacity",
        "Users",
        id,
        Column.text("use", "Use"),
        Column.number("users", "Users now", Unit.NONE, 0),
        Column.number("more_users", "More", Unit.NONE, 0),
        Column.number("most_users", "At most", Unit.NONE, 0),
        Column.number("yearly_m3", "Yearly volume then", Unit.CUBIC_METRE, 0));
  }
}
