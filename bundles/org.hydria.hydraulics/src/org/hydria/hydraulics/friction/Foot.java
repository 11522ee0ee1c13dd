package org.hydria.hydraulics.friction;

/** The unit in which EPANET states its empirical laws. */
final class Foot {
  static final double METRES = 0.3048;

  private Foot() {}
}
