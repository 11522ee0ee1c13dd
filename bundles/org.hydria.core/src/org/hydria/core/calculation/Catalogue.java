package org.hydria.core.calculation;

import java.util.List;

/** The sizes in which one pipe material is sold. Contribute one as an OSGi service. */
public interface Catalogue {
  /**
   * One size in one class.
   *
   * @param pressureClass in Pa
   * @param bore in m
   */
  record Size(double nominalSize, double pressureClass, double bore) {}

  String material();

  List<Size> sizes();
}
