package org.hydria.hydraulics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydria.core.check.Finding;
import org.hydria.core.text.Message;
import org.hydria.core.text.Quantity;
import org.hydria.core.values.Features;
import org.hydria.core.values.Works;
import org.hydria.hydraulics.engine.LinkChange;
import org.hydria.hydraulics.network.Status;
import org.hydria.model.Element;
import org.hydria.model.Link;
import org.hydria.model.RisingMain;
import org.hydria.model.Station;
import org.hydria.model.units.Unit;

/**
 * Tells each solve's changes as {@link LinkSwitch}es of the design's links, and counts the pumps'
 * starts.
 */
final class SwitchLog {
  private static final long HOUR = 3600;

  /** One pump's starts. */
  private static final class Starts {
    private final Deque<Long> inLastHour = new ArrayDeque<>();
    private int total;
    private int mostInAnHour;
    private long worstTime;

    void add(long time) {
      total++;
      inLastHour.add(time);
      inLastHour.removeIf(earlier -> earlier <= time - HOUR);
      if (inLastHour.size() > mostInAnHour) {
        mostInAnHour = inLastHour.size();
        worstTime = time;
      }
    }
  }

  private final NetworkModel model;
  private final Map<Link, Starts> starts = new LinkedHashMap<>();
  private final Set<Link> standing = new HashSet<>();

  SwitchLog(NetworkModel model) {
    this.model = model;
    model.stations().stream()
        .filter(station -> station.pump().isClosed() || station.pipework().isClosed())
        .forEach(station -> standing.add(station.main()));
  }

  /** The switches that led to a moment. */
  List<LinkSwitch> read(Solution moment, List<LinkChange> changes) {
    List<LinkSwitch> switches = new ArrayList<>();
    // A station changes as a whole, so an order among its parts' changes is the cause.
    for (LinkChange change :
        changes.stream().sorted(Comparator.comparing(each -> each.cause().kind())).toList()) {
      Link link = model.linkOf(change.link());
      Message cause = model.operation().describe(change.cause());
      if (!(link instanceof RisingMain)) {
        switches.add(
            new LinkSwitch(
                moment.time(), link, change.status(), change.setting(), cause, change.starts()));
      } else if (moment.status(link) == Status.CLOSED
          ? standing.add(link)
          : standing.remove(link)) {
        boolean ordered =
            change.cause().kind() == LinkChange.Kind.CONTROL
                || change.cause().kind() == LinkChange.Kind.RULE;
        switches.add(
            new LinkSwitch(
                moment.time(),
                link,
                moment.status(link),
                Double.NaN,
                cause,
                ordered && !standing.contains(link)));
      }
    }
    switches.stream()
        .filter(LinkSwitch::starts)
        .forEach(each -> starts.computeIfAbsent(each.link(), key -> new Starts()).add(each.time()));
    return switches;
  }

  /** How often a pump, or a main's station, was started. */
  int starts(Link link) {
    return starts.getOrDefault(link, new Starts()).total;
  }

  /** The pumps that start more often than the pumping rules allow. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    starts.forEach(
        (link, own) -> {
          Element plant = link instanceof RisingMain ? link.getFrom() : link;
          double allowed =
              Works.pumpingRules(model.design()).getStarts()
                  * (plant instanceof Station station ? station.getPumpsInRotation() : 1);
          if (own.mostInAnHour > Math.max(1, allowed)) {
            findings.add(
                Finding.error(
                        "pump.starts",
                        plant,
                        Message.of(
                            "{0} starts {1} times in an hour, more than the {2} allowed",
                            Features.named(plant),
                            Quantity.given(own.mostInAnHour, Unit.NONE),
                            Quantity.given(allowed, Unit.NONE)))
                    .at(own.worstTime));
          }
        });
    return findings;
  }
}
