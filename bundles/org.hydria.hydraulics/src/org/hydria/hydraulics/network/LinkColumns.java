package org.hydria.hydraulics.network;

import java.util.List;

/**
 * The links' data in flat arrays, which must not be changed. The garbage collector scatters records
 * over the heap, and following them made a city's solve up to five times slower.
 */
public final class LinkColumns {
  /** How many of a {@link Formula} each link has. */
  public static final int CONSTANTS = 5;

  public final int[] from;
  public final int[] to;

  /** The bore of each open pipe that has no check valve, and 0 for every other link. */
  public final double[] plainBore;

  public final Formula.Kernel kernel;

  /** The first of a link's constants is 0 unless its loss is by the kernel. */
  public final double[] constants;

  LinkColumns(List<LinkSpec> links) {

    from = new int[links.size()];
    to = new int[from.length];
    plainBore = new double[from.length];
    constants = new double[CONSTANTS * from.length];
    Formula.Kernel shared = null;
    for (int link = 0; link < from.length; link++) {
      LinkSpec spec = links.get(link);
      from[link] = spec.from();
      to[link] = spec.to();
      if (spec instanceof LinkSpec.Pipe pipe
          && !pipe.checkValve()
          && pipe.initial().mode() != Order.Mode.CLOSED) {
        plainBore[link] = pipe.diameter();
        if (pipe.resistance() instanceof Formula formula
            && (shared == null || shared == formula.kernel())) {
          shared = formula.kernel();
          double[] own = {
            formula.first(), formula.second(), formula.third(), formula.fourth(), formula.local()
          };
          System.arraycopy(own, 0, constants, CONSTANTS * link, CONSTANTS);
        }
      }
    }
    kernel = shared != null ? shared : (first, second, third, fourth, flow, loss) -> loss.set(0, 0);
  }
}
