package org.hydria.hydraulics.engine;

import org.hydria.core.friction.Loss;
import org.hydria.core.friction.Resistance;
import org.hydria.hydraulics.network.Formula;
import org.hydria.hydraulics.network.LinkColumns;
import org.hydria.hydraulics.network.LinkSpec;
import org.hydria.hydraulics.network.Network;

/**
 * The resistances of conduits, side by side in the order in which they are visited. A city's don't
 * fit in the processor's cache, and in this order they are fetched ahead.
 */
final class LossTable implements Resistance {
  private static final int STRIDE = LinkColumns.CONSTANTS;

  /** What stands for the first constant of a valve, and of a pipe whose loss is no formula. */
  private static final double VALVE = -1;

  private static final double OTHER = -2;

  private final Network network;
  private final Formula.Kernel kernel;
  private final double[] constants;
  private final double[] startFlow;
  private int size;
  private int current;

  /** Lent to other laws, so that the one in {@link #evaluateAll} never leaves this class. */
  private final Loss lent = new Loss();

  LossTable(Network network, int capacity) {
    this.network = network;
    kernel = network.linkColumns().kernel;
    constants = new double[STRIDE * capacity];
    startFlow = new double[capacity];
  }

  int size() {
    return size;
  }

  void addPipe(int link) {
    LinkColumns columns = network.linkColumns();
    int at = STRIDE * size;
    for (int i = 0; i < STRIDE; i++) {
      constants[at + i] = columns.constants[STRIDE * link + i];
    }
    if (constants[at] == 0) {
      constants[at] = OTHER;
      constants[at + 1] = link;
    }
    startFlow[size++] = Losses.startFlow(columns.plainBore[link]);
  }

  void addValve(OpenValve valve) {
    int at = STRIDE * size;
    double local = valve.throttling(1);
    constants[at] = VALVE;
    constants[at + 1] = local > 0 ? 0 : OpenValve.BARE_GRADIENT;
    constants[at + 4] = local;
    startFlow[size++] = Losses.startFlow(valve.valve.diameter());
  }

  /** The resistance of an entry, good until the next is asked for. */
  Resistance at(int entry) {
    current = STRIDE * entry;
    return this;
  }

  double startFlow(int entry) {
    return startFlow[entry];
  }

  @Override
  public void evaluate(double flow, Loss loss) {
    evaluate(current, flow, loss);
  }

  private void evaluate(int at, double flow, Loss loss) {
    double first = constants[at];
    if (first > 0) {
      kernel.evaluate(first, constants[at + 1], constants[at + 2], constants[at + 3], flow, loss);
    } else if (first == VALVE) {
      loss.set(constants[at + 1] * flow, constants[at + 1]);
    } else {
      ((LinkSpec.Pipe) network.links().get((int) constants[at + 1]))
          .resistance()
          .evaluate(flow, lent);
      loss.set(lent.head, lent.gradient);
    }
    Formula.addLocal(constants[at + 4], flow, loss);
  }

  /**
   * Does {@link Losses#signed} for a run of entries. Once it is compiled, its {@link Loss} lives in
   * registers and is never allocated.
   */
  void evaluateAll(int firstEntry, double[] flow, double[] head, double[] gradient) {
    for (int i = 0; i < flow.length; i++) {

      var loss = new Loss();
      double size = Math.abs(flow[i]);
      evaluate(STRIDE * (firstEntry + i), size < Losses.TRICKLE ? Losses.TRICKLE : size, loss);
      if (size < Losses.TRICKLE) {
        gradient[i] = loss.head / Losses.TRICKLE + Losses.LEAST_GRADIENT;
        head[i] = gradient[i] * flow[i];
      } else {
        gradient[i] = loss.gradient + Losses.LEAST_GRADIENT;
        head[i] = Math.copySign(loss.head, flow[i]) + Losses.LEAST_GRADIENT * flow[i];
      }
    }
  }
}
