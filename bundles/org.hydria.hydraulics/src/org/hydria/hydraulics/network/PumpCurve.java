package org.hydria.hydraulics.network;

import org.hydria.core.friction.Loss;

/**
 * The head that a pump adds at full speed. Each curve falls at every flow, backward ones too, so
 * that an iteration may pass through them.
 */
public sealed interface PumpCurve {
  /** Fills in the head added, and the rate at which it falls as the flow rises. */
  void evaluate(double flow, Loss gain);

  /** A flow from which to start iterating. */
  double designFlow();

  /** The flow at which the curve ends. */
  double lastFlow();

  /** The head against a shut valve. */
  double shutOffHead();

  /**
   * The curve that points stand for: one point, or three that start at no flow, make a power curve.
   */
  static PumpCurve through(Polyline points) {
    double[] q = points.x();
    double[] h = points.y();
    if (q.length == 1) {
      return new Smooth(4.0 / 3 * h[0], h[0] / 3 / (q[0] * q[0]), 2, q[0]);
    } else if (q.length == 3 && q[0] == 0) {
      double exponent = Math.log((h[0] - h[2]) / (h[0] - h[1])) / Math.log(q[2] / q[1]);
      return new Smooth(h[0], (h[0] - h[1]) / Math.pow(q[1], exponent), exponent, q[1]);
    }
    return new Pointwise(points);
  }

  /** H = shutOffHead − factor × Q^exponent. */
  record Smooth(double shutOffHead, double factor, double exponent, double designFlow)
      implements PumpCurve {
    @Override
    public void evaluate(double flow, Loss gain) {
      double size = Math.max(Math.abs(flow), 1e-6 * designFlow);
      double secant = factor * Math.pow(size, exponent - 1);
      // Near no flow the tangent of a hollow curve overshoots from side to side.
      boolean hollow = exponent < 1 && flow < designFlow / 10;
      gain.set(shutOffHead - secant * flow, hollow ? secant : exponent * secant);
    }

    @Override
    public double lastFlow() {
      return Math.pow(shutOffHead / factor, 1 / exponent);
    }
  }

  /**
   * Straight lines. Nothing is known of flows below the first point, so no more head is credited
   * there.
   */
  record Pointwise(Polyline points) implements PumpCurve {
    private static final double NEARLY_LEVEL = 1e-4;

    @Override
    public void evaluate(double flow, Loss gain) {
      double first = points.x()[0];
      if (flow >= first) {
        gain.set(points.at(flow), -points.slope(flow));
      } else {
        gain.set(shutOffHead() + NEARLY_LEVEL * (first - flow), NEARLY_LEVEL);
      }
    }

    @Override
    public double designFlow() {
      return (points.x()[0] + lastFlow()) / 2;
    }

    @Override
    public double lastFlow() {
      return points.x()[points.x().length - 1];
    }

    @Override
    public double shutOffHead() {
      return points.y()[0];
    }
  }

  /** H × Q = duty, in m⁴/s. The curve is believed up to {@link #HIGHEST_HEAD}. */
  record ConstantPower(double duty) implements PumpCurve {
    /** Above this head, in m, the pump is taken to have no duty point. */
    public static final double HIGHEST_HEAD = 1000;

    private static final double USUAL_HEAD = 60;

    @Override
    public void evaluate(double flow, Loss gain) {
      double touch = Math.max(flow, leastFlow());
      double fall = duty / (touch * touch);
      gain.set(duty / touch - fall * (flow - touch), fall);
    }

    public double leastFlow() {
      return duty / HIGHEST_HEAD;
    }

    @Override
    public double designFlow() {
      return duty / USUAL_HEAD;
    }

    @Override
    public double lastFlow() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double shutOffHead() {
      return HIGHEST_HEAD;
    }
  }
}
