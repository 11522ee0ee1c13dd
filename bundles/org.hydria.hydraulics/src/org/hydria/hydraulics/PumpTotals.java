package org.hydria.hydraulics;

import org.hydria.hydraulics.engine.PumpUse;
import org.hydria.model.Element;
import org.hydria.model.Link;
import org.hydria.model.RisingMain;

/**
 * What a pump or a station did over a period.
 *
 * @param volume in m³
 * @param meanEfficiency of pump and motor together, over the time that it ran; NaN if it never did
 * @param peakPower in W
 */
public record PumpTotals(
    Element plant,
    long secondsRun,
    int starts,
    double volume,
    double meanEfficiency,
    double kilowattHours,
    double peakPower,
    double cost) {
  static PumpTotals of(PumpUse use, Link link, int starts) {
    return new PumpTotals(
        link instanceof RisingMain ? link.getFrom() : link,
        use.secondsRun(),
        starts,
        use.volume(),
        use.meanEfficiency(),
        use.kilowattHours(),
        use.peakPower(),
        use.cost());
  }
}
