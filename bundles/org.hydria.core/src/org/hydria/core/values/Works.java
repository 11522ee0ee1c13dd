package org.hydria.core.values;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hydria.core.standards.Standards;
import org.hydria.model.Connection;
import org.hydria.model.Design;
import org.hydria.model.Element;
import org.hydria.model.HydriaFactory;
import org.hydria.model.Link;
import org.hydria.model.Liquid;
import org.hydria.model.Manhole;
import org.hydria.model.Node;
import org.hydria.model.Outfall;
import org.hydria.model.Pipe;
import org.hydria.model.PressureVessel;
import org.hydria.model.PumpingRules;
import org.hydria.model.RisingMain;
import org.hydria.model.Settlement;
import org.hydria.model.SewageRules;
import org.hydria.model.Sewer;
import org.hydria.model.Station;
import org.hydria.model.Store;
import org.hydria.model.SurgeRules;
import org.hydria.model.Tank;

/**
 * The works of a design: settlements, sewers, stations and their mains. They carry design flows
 * down a chain. Only those that {@linkplain #supplies supply} a tank or a reservoir are part of the
 * pressure network too.
 */
public final class Works {
  /**
   * Every element is asked at each edit, and seven failed tests of type took a tenth of that time.
   */
  private static final ClassValue<Boolean> OF_WORKS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(@Nullable Class<?> type) {
          return Stream.of(
                  Settlement.class,
                  Station.class,
                  Manhole.class,
                  Outfall.class,
                  RisingMain.class,
                  Sewer.class,
                  Connection.class)
              .anyMatch(kind -> kind.isAssignableFrom(type));
        }
      };

  private Works() {}

  /** Whether an element is of a kind that only the works have. */
  public static boolean isPart(@Nullable EObject part) {
    return part != null && OF_WORKS.get(part.getClass());
  }

  public static boolean areIn(Design design) {
    return design.getNodes().stream().anyMatch(Works::isPart)
        || design.getLinks().stream().anyMatch(Works::isPart);
  }

  /** The works' elements, with the links that touch them and the vessels that only they touch. */
  public static Set<Element> of(Design design) {
    Set<Element> parts = new LinkedHashSet<>();
    Set<Node> piped = new HashSet<>();
    design.getNodes().stream().filter(Works::isPart).forEach(parts::add);
    for (Link link : design.getLinks()) {
      if (isPart(link) || isPart(link.getFrom()) || isPart(link.getTo())) {
        parts.add(link);
      } else {
        Collections.addAll(piped, link.getFrom(), link.getTo());
      }
    }
    Designs.only(Connection.class, design.getLinks()).stream()
        .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
        .filter(end -> end instanceof PressureVessel && !piped.contains(end))
        .forEach(parts::add);
    return parts;
  }

  /**
   * Whether an element is a rising main that is solved with the pressure network, as is its
   * station. It is if it brings water to a tank or a reservoir, or anything to a tank that pipes
   * draw on.
   */
  public static boolean supplies(@Nullable EObject part) {
    return part instanceof RisingMain main
        && main.getFrom() instanceof Station station
        && main.getTo() instanceof Store
        && (station.getLiquid() == Liquid.WATER
            || main.getTo() instanceof Tank
                && main.eContainer() instanceof Design design
                && design.getLinks().stream()
                    .anyMatch(
                        link ->
                            !isPart(link)
                                && (link.getFrom() == main.getTo()
                                    || link.getTo() == main.getTo())));
  }

  /** The works' elements that are no part of the pressure network. */
  public static Set<Element> outsideNetwork(Design design) {
    Set<Element> parts = of(design);
    for (Link main : design.getLinks()) {
      if (supplies(main)) {
        parts.remove(main);
        parts.remove(main.getFrom());
      }
    }
    return parts;
  }

  /** Whether a station pumps for only a part of each day. */
  public static boolean hasPumpingHours(Station station) {
    return station.getLiquid() == Liquid.WATER && station.getPumpingHours() < 24;
  }

  public static SewageRules sewageRules(Design design) {
    return Objects.requireNonNullElseGet(
        design.getSewageRules(), HydriaFactory.eINSTANCE::createSewageRules);
  }

  public static PumpingRules pumpingRules(Design design) {
    return Objects.requireNonNullElseGet(
        design.getPumpingRules(), HydriaFactory.eINSTANCE::createPumpingRules);
  }

  public static SurgeRules surgeRules(Design design) {
    return Objects.requireNonNullElseGet(
        design.getSurgeRules(), HydriaFactory.eINSTANCE::createSurgeRules);
  }

  /**
   * Writes the default rules that bear on a part into the design, where they can be changed. A
   * design that follows standards gets none.
   */
  public static void addRulesFor(Design design, EObject part) {
    if (Standards.areNamedBy(design)) {
      return;
    } else if (part instanceof Station) {
      design.setPumpingRules(pumpingRules(design));
      design.setSurgeRules(surgeRules(design));
    } else if (part instanceof Settlement || part instanceof Sewer) {
      design.setSewageRules(sewageRules(design));
    }
  }

  /** The length of a pipe or a sewer, given or measured on the map; otherwise NaN. */
  public static double length(Link link) {
    if (link instanceof Sewer sewer) {
      return sewer.getLength() != null
          ? sewer.getLength()
          : link.eContainer() instanceof Design design && design.isToScale()
              ? Polyroute.of(link).length()
              : Double.NaN;
    }
    return link instanceof Pipe pipe ? Pipes.length(pipe) : Double.NaN;
  }
}
