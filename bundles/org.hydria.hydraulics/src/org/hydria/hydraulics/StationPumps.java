package org.hydria.hydraulics;

import java.util.Optional;
import org.hydria.core.analysis.Analysis;
import org.hydria.core.analysis.LoadCase;
import org.hydria.core.values.ElementRef;
import org.hydria.hydraulics.network.Polyline;
import org.hydria.model.Node;

/**
 * A station's duty pumps as one machine, as the solver needs them.
 *
 * @param head against the flow in the main
 * @param efficiency overall, of pumps and motors together, against that flow
 * @param flowLimit the flow that they are held to; NaN if they run on their curve
 * @param throttled whether the head that they give above what is needed costs power too
 * @param fixedLoss the station's losses that don't depend on the flow, in m
 * @param lossFactor its other losses over the square of the flow
 */
public record StationPumps(
    Polyline head,
    Polyline efficiency,
    double flowLimit,
    boolean throttled,
    double fixedLoss,
    double lossFactor) {
  /**
   * Works out a station's pumps. The bundle that knows the design flows contributes it as a
   * service.
   */
  public interface Source {
    /** Nothing if the data of the station, or of what drains to it, has errors. */
    Optional<StationPumps> of(ElementRef station, LoadCase loadCase);
  }

  /** The pumps of a station of a case's network. */
  public static Optional<StationPumps> of(Node station, LoadCase loadCase) {
    Analysis whole = loadCase.analysis().whole();
    LoadCase listed = whole.find(loadCase.id()).orElse(whole.base());
    return whole.contributions().all(Source.class).stream()
        .flatMap(source -> source.of(ElementRef.of(station), listed).stream())
        .findFirst();
  }
}
