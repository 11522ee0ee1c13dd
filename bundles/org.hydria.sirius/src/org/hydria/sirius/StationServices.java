package org.hydria.sirius;

import static org.hydria.model.HydriaPackage.Literals.BARREL__DIAMETER;
import static org.hydria.model.HydriaPackage.Literals.BARREL__PRESSURE_CLASS;
import static org.hydria.model.HydriaPackage.Literals.PIPE__LENGTH;
import static org.hydria.model.HydriaPackage.Literals.PRESSURE_VESSEL__PRESSURE_CLASS;
import static org.hydria.model.HydriaPackage.Literals.PRESSURE_VESSEL__VOLUME;
import static org.hydria.model.HydriaPackage.Literals.STATION__ACTIVE_DEPTH;
import static org.hydria.model.HydriaPackage.Literals.STATION__SUCTION_LEVEL;
import static org.hydria.model.HydriaPackage.Literals.STATION__WELL_LENGTH;
import static org.hydria.model.HydriaPackage.Literals.STATION__WELL_WIDTH;
import static org.hydria.model.HydriaPackage.Literals.SURGE_DEVICE__CHAINAGE;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydria.core.values.Designs;
import org.hydria.core.values.ElementRef;
import org.hydria.core.values.Features;
import org.hydria.model.Link;
import org.hydria.model.Node;
import org.hydria.model.PressureVessel;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.SurgeDevice;
import org.hydria.ui.ShownUnits;
import org.hydria.ui.Texts;
import org.hydria.workspace.Interface;

/** What a station's own diagram shows. AQL calls these by name. */
public final class StationServices {
  private static Stream<Link> links(Station station) {
    return Designs.of(station).stream()
        .flatMap(design -> design.getLinks().stream())
        .filter(link -> link.getFrom() != null && link.getTo() != null);
  }

  private static boolean isVessel(Node node) {
    return node instanceof PressureVessel;
  }

  public List<Link> mains(Station station) {
    return links(station)
        .filter(link -> link instanceof RisingMain && link.getFrom() == station)
        .toList();
  }

  public List<Node> destinations(Station station) {
    return mains(station).stream().map(Link::getTo).distinct().toList();
  }

  /** The nodes that drain or pump to it. */
  public List<Node> feeders(Station station) {
    return links(station)
        .filter(link -> link.getTo() == station)
        .map(Link::getFrom)
        .filter(node -> !isVessel(node))
        .distinct()
        .toList();
  }

  public List<Node> vessels(Station station) {
    return links(station)
        .filter(link -> link.getFrom() == station || link.getTo() == station)
        .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
        .filter(StationServices::isVessel)
        .distinct()
        .toList();
  }

  public String wellLabel(Station station) {
    return lines(
        station,
        Texts.of("Wet well of {0}", ElementRef.of(station).id()),
        STATION__SUCTION_LEVEL,
        STATION__WELL_WIDTH,
        STATION__WELL_LENGTH,
        STATION__ACTIVE_DEPTH);
  }

  public String dutyLabel(Station station) {
    return Stream.concat(
            Stream.of(
                Texts.of(
                    station.getDutyPumps() > 1 ? "{0} duty, together" : "{0} duty",
                    station.getDutyPumps())),
            ViewServices.resultLines(station))
        .collect(Collectors.joining("\n"));
  }

  /** The fittings that are named, or else what every pump has. */
  public String valvesLabel(Station station) {
    return station.getFittings().isEmpty()
        ? Texts.of("Check and stop valves")
        : station.getFittings().stream()
            .map(
                fitting ->
                    fitting.getCount()
                        + " × "
                        + Objects.requireNonNullElse(fitting.getName(), Texts.of("fitting")))
            .collect(Collectors.joining("\n"));
  }

  public String vesselLabel(PressureVessel vessel) {
    return lines(
        vessel,
        ElementRef.of(vessel).id(),
        PRESSURE_VESSEL__VOLUME,
        PRESSURE_VESSEL__PRESSURE_CLASS);
  }

  public String mainLabel(RisingMain main) {
    return lines(
        main,
        new ViewServices().withResults(main),
        PIPE__LENGTH,
        BARREL__DIAMETER,
        BARREL__PRESSURE_CLASS);
  }

  /** The surge devices on a rising main, or on all of a station's. */
  public List<SurgeDevice> devicesOn(EObject stationOrMain) {
    List<?> mains =
        stationOrMain instanceof Station station ? mains(station) : List.of(stationOrMain);
    return Designs.of(stationOrMain).stream()
        .flatMap(design -> design.getDevices().stream())
        .filter(device -> device.getPipe() != null && mains.contains(device.getPipe()))
        .toList();
  }

  public String deviceLabel(SurgeDevice device) {
    return lines(device, Texts.say(Features.named(device)), SURGE_DEVICE__CHAINAGE);
  }

  public String standbyLabel(Station station) {
    return Texts.of("{0} standby", station.getStandbyPumps());
  }

  public String title(Station station) {
    return Texts.say(Features.named(station));
  }

  private static String lines(EObject part, String first, EStructuralFeature... features) {
    return Stream.concat(
            Stream.of(first),
            Stream.of(features)
                .filter(feature -> part.eGet(feature) != null || feature == PRESSURE_VESSEL__VOLUME)
                .map(feature -> line(part, feature)))
        .collect(Collectors.joining("\n"));
  }

  /** A value that is missing still shows its unit, in which a typed number will be taken. */
  private static String line(EObject part, EStructuralFeature feature) {
    String value = ShownUnits.format(part, feature, part.eGet(feature));
    return Texts.of(Features.label(feature))
        + ": "
        + (value.isEmpty() ? "?" : Interface.language().decimals(value))
        + " "
        + ShownUnits.label(part, feature);
  }
}
