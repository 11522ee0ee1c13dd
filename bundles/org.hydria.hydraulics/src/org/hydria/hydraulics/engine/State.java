package org.hydria.hydraulics.engine;

import java.util.List;
import java.util.Map;
import org.hydria.hydraulics.network.Status;

/**
 * The network at one moment, in SI, by the positions of its nodes and links.
 *
 * @param head NaN at a node that is cut off from every source
 * @param outflow what leaves the network at each node, emitters and leaks included; negative where
 *     a source gives
 * @param notices what is amiss at links
 * @param shutByTank for each link that a full or an empty tank has shut, that tank
 */
public record State(
    double[] head,
    double[] outflow,
    double[] flow,
    Status[] status,
    List<Notice> notices,
    Map<Integer, Integer> shutByTank) {
  /** The same state in arrays of its own. */
  public State copy() {
    return new State(
        head.clone(), outflow.clone(), flow.clone(), status.clone(), notices, shutByTank);
  }

  /** A link that can't do as it is told. */
  public record Notice(Kind kind, int link) {}

  /** What is amiss. */
  public enum Kind {
    /**
     * A valve stands open and breaks its setting, since nothing else can feed the demand beyond it.
     */
    VALVE_OVERRULED,
    /** A pump is shut, since the lift is above its shut-off head. */
    PUMP_CANNOT_LIFT,
    /** A constant-power pump is shut, since its water has nowhere to go. */
    PUMP_WITHOUT_DUTY,
    /** A pump runs beyond the end of its curve. */
    PUMP_BEYOND_CURVE
  }
}
