package org.hydria.hydraulics.engine;

/**
 * The flow of a link as a piecewise linear function of the heads at its ends: that of the open
 * link, but no more than one line and no less than two others. It never falls as the head before
 * the link rises, and never rises with the head after it.
 */
final class Characteristic {
  /**
   * A step goes so far past a corner, in m³/s for each metre of head, that rounding can't hide
   * which side it is on.
   */
  private static final double PAST_THE_CORNER = 5e-13;

  /** Heads near zero, in m, are rounded as those they are worked out from. */
  private static final double LEAST_HEAD = 100;

  /** Flow = constant + byUpstream × the head before − byDownstream × the head after. */
  static final class Line {
    double byUpstream;
    double byDownstream;
    private double constant;

    private Line(double flow) {
      constant = flow;
    }

    void set(double flowAtNoHead, double upstream, double downstream) {
      constant = flowAtNoHead;
      byUpstream = upstream;
      byDownstream = downstream;
    }

    /** Makes it a flow that no head changes. An infinite one is no bound at all. */
    void fix(double flow) {
      set(flow, 0, 0);
    }

    /** Makes it the line with a slope that passes a flow at a drop of head. */
    void through(double flow, double drop, double conductance) {
      set(flow - conductance * drop, conductance, conductance);
    }

    double at(double upstream, double downstream) {
      return constant + rate(upstream, downstream);
    }

    private double rate(double upstream, double downstream) {
      return byUpstream * upstream - byDownstream * downstream;
    }
  }

  final int from;
  final int to;

  final Line open = new Line(0);

  /** What a setting lets through. */
  final Line most = new Line(Double.POSITIVE_INFINITY);

  /** What is forced through in spite of {@link #most}. */
  final Line forced = new Line(Double.NEGATIVE_INFINITY);

  /** No flow at all, for a link that passes nothing backwards. */
  final Line least = new Line(Double.NEGATIVE_INFINITY);

  private final Line[] lines = {open, most, forced, least};

  Characteristic(int from, int to) {
    this.from = from;
    this.to = to;
  }

  double flow(double[] head) {
    return piece(head).at(head[from], head[to]);
  }

  /** The line that gives the flow at these heads. */
  Line piece(double[] head) {
    return piece(head[from], head[to]);
  }

  /**
   * The share of a change of the heads that takes the link just past its next corner; 1 if it meets
   * none.
   */
  double reach(double[] head, double[] change) {
    Line now = piece(head);
    double reach = 1;
    for (Line other : lines) {
      double gap = other.at(head[from], head[to]) - now.at(head[from], head[to]);
      double rate = other.rate(change[from], change[to]) - now.rate(change[from], change[to]);
      double corner = Math.abs(gap / rate);
      double size =
          LEAST_HEAD
              + Math.abs(head[from])
              + Math.abs(head[to])
              + corner * (Math.abs(change[from]) + Math.abs(change[to]));
      double share = corner + PAST_THE_CORNER * size / Math.abs(rate);
      if (gap * rate <= 0
          && share < reach
          && piece(head[from] + share * change[from], head[to] + share * change[to]) != now) {
        reach = share;
      }
    }
    return reach;
  }

  private Line piece(double upstream, double downstream) {
    Line line = forced.at(upstream, downstream) > most.at(upstream, downstream) ? forced : most;
    line = open.at(upstream, downstream) <= line.at(upstream, downstream) ? open : line;
    return least.at(upstream, downstream) > line.at(upstream, downstream) ? least : line;
  }
}
