package org.hydria.pumping;

import static org.hydria.model.HydriaPackage.Literals.FITTING__COEFFICIENT;
import static org.hydria.model.HydriaPackage.Literals.FITTING__COUNT;
import static org.hydria.model.HydriaPackage.Literals.PUMPING_RULES__STATION_LOSS;
import static org.hydria.model.HydriaPackage.Literals.RISING_MAIN__DELIVERY_LEVEL;
import static org.hydria.model.HydriaPackage.Literals.STATION__PIPEWORK_BORE;
import static org.hydria.model.HydriaPackage.Literals.STATION__PIPEWORK_LENGTH;
import static org.hydria.model.HydriaPackage.Literals.STATION__STATION_LOSS;
import static org.hydria.model.HydriaPackage.Literals.STATION__SUCTION_LEVEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.explain.Derivation;
import org.hydria.core.friction.Fluid;
import org.hydria.core.text.Message;
import org.hydria.core.values.Features;
import org.hydria.core.values.Pipes;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.PipeLoss;
import org.hydria.model.Fitting;
import org.hydria.model.Node;
import org.hydria.model.PumpingRules;
import org.hydria.model.Reservoir;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.Store;
import org.hydria.model.Tank;
import org.hydria.model.units.Unit;

/** The head that a station's pumps must give, against the flow in its main. For sound data. */
public final class SystemCurve {
  private final Station station;
  private final RisingMain main;
  private final PumpingRules rules;
  private final PipeLoss loss;

  public SystemCurve(Station station, RisingMain main, LoadCase loadCase) {
    this.station = station;
    this.main = main;
    rules = Works.pumpingRules(loadCase.design());
    loss = PipeLoss.of(main, loadCase);
  }

  /** The highest level at which a main delivers; NaN if nothing gives it. */
  public static Derivation deliveryLevel(RisingMain main) {
    Node end = main.getTo();
    if (main.getDeliveryLevel() != null || end == null) {
      return Derivation.given("", main, RISING_MAIN__DELIVERY_LEVEL);
    }
    double level =
        end instanceof Reservoir reservoir
            ? Pipes.orNaN(reservoir.getHead())
            : Pipes.orNaN(end.getElevation())
                + (end instanceof Tank tank ? Pipes.orNaN(tank.getMaxLevel()) : 0);
    return Derivation.given("Delivery level", level, Unit.METRE, Features.named(end));
  }

  public PipeLoss loss() {
    return loss;
  }

  public double pumpLevel() {
    return Objects.requireNonNullElse(station.getPumpLevel(), station.getSuctionLevel());
  }

  public Derivation lift() {
    Derivation top = deliveryLevel(main);
    return Derivation.of(
        "Lift",
        top.si() - station.getSuctionLevel(),
        Unit.METRE,
        "delivery level − suction level",
        top,
        Derivation.given("", station, STATION__SUCTION_LEVEL));
  }

  /** The head at a flow in the main that some pumps share. */
  public double head(double flow, int running) {
    return lift().si() + loss.at(flow) + stationLoss(flow / running).si();
  }

  public Derivation explain(Derivation flow, int running) {
    Derivation inMain =
        loss.explain(Message.of("Loss in {0}", Features.named(main)), loss.at(flow.si()), flow);
    return Derivation.of(
        "Head needed H",
        head(flow.si(), running),
        Unit.METRE,
        "the sum",
        lift(),
        inMain,
        stationLoss(flow.si() / running));
  }

  /** The loss within the station, at one pump's flow. */
  public Derivation stationLoss(double flow) {
    if (station.getPipeworkBore() == null) {
      return Derivation.given(
          "", station, STATION__STATION_LOSS, rules, PUMPING_RULES__STATION_LOSS);
    }
    double bore = station.getPipeworkBore();
    double perCoefficient = loss.fluid().velocityHeadFactor(bore) * flow * flow;
    List<Derivation> parts = new ArrayList<>();
    if (Pipes.orNaN(station.getPipeworkLength()) > 0) {
      double wall = Pipes.stretches(main).get(0).coefficient(loss.law().coefficient());
      parts.add(
          Derivation.of(
              "Pipework friction",
              loss.friction(station.getPipeworkLength(), bore, wall).headLoss(flow),
              Unit.METRE,
              loss.law().title(),
              Derivation.of("One pump's flow", flow, Unit.LITRE_PER_SECOND, "Q / pumps running"),
              Derivation.given("L", station, STATION__PIPEWORK_LENGTH),
              Derivation.given("D", station, STATION__PIPEWORK_BORE)));
    }
    for (Fitting fitting : station.getFittings()) {
      parts.add(
          Derivation.of(
              fitting.getName() == null ? "Fitting" : Message.of("{0}", fitting.getName()),
              fitting.getCount() * fitting.getCoefficient() * perCoefficient,
              Unit.METRE,
              "count × ζ V²/2g",
              Derivation.given("", fitting, FITTING__COUNT),
              Derivation.given("", fitting, FITTING__COEFFICIENT),
              Derivation.of(
                  "Velocity V",
                  flow / Fluid.area(bore),
                  Unit.METRE_PER_SECOND,
                  "one pump's flow in its pipework")));
    }
    if (station.getStationLoss() != null) {
      parts.add(Derivation.given("", station, STATION__STATION_LOSS));
    }
    return Derivation.of(
        "Station losses",
        parts.stream().mapToDouble(Derivation::si).sum(),
        Unit.METRE,
        "the sum",
        parts);
  }

  /**
   * The level of the main at a chainage, on straight lines from the pumps through its profile to
   * where it delivers.
   */
  public double level(double chainage) {
    return Pipes.elevationAt(
        main, chainage, pumpLevel(), Math.min(deliveryLevel(main).si(), outletLevel()));
  }

  /**
   * The grade line from the pumps' head down to the delivery level, with all losses spread like the
   * friction.
   */
  public double grade(double chainage, double flow, double head) {
    double start = station.getSuctionLevel() + head;
    double whole = loss.frictionTo(Double.POSITIVE_INFINITY, flow);
    double end = deliveryLevel(main).si();
    return whole > 0 ? start + (end - start) * loss.frictionTo(chainage, flow) / whole : end;
  }

  /** The main may enter a tank below its top water level. */
  private double outletLevel() {
    return main.getTo() instanceof Store && main.getTo().getElevation() != null
        ? main.getTo().getElevation()
        : Double.POSITIVE_INFINITY;
  }
}
