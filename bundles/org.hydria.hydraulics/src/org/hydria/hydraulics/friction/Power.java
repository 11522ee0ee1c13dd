package org.hydria.hydraulics.friction;

/**
 * Raises positive numbers to one fixed exponent, faster than {@link Math#pow} and to a relative
 * error below 1e-14. The binary exponent and the leading bits are looked up, and a short binomial
 * series covers the rest.
 */
public final class Power {
  private static final int BITS = 9;
  private static final int MANTISSA_BITS = 52;
  private static final int CELLS = 1 << BITS;
  private static final long ONE = Double.doubleToRawLongBits(1);

  private final double[] ofBinaryExponent = new double[1 << 11];

  /** For each cell of the mantissa, the inverse of its middle and then the power of its middle. */
  private final double[] cells = new double[2 * CELLS];

  private final double first;
  private final double second;
  private final double third;
  private final double fourth;

  /** For an exponent between −1 and 1. */
  public Power(double exponent) {
    for (int i = 0; i < ofBinaryExponent.length; i++) {
      ofBinaryExponent[i] = Math.pow(Math.scalb(1.0, i - Double.MAX_EXPONENT), exponent);
    }
    for (int i = 0; i < CELLS; i++) {
      double middle = 1 + (i + 0.5) / CELLS;
      cells[2 * i] = 1 / middle;
      cells[2 * i + 1] = Math.pow(middle, exponent);
    }
    first = exponent;
    second = first * (exponent - 1) / 2;
    third = second * (exponent - 2) / 3;
    fourth = third * (exponent - 3) / 4;
  }

  public double of(double positive) {
    long bits = Double.doubleToRawLongBits(positive);
    int cell = 2 * ((int) (bits >>> (MANTISSA_BITS - BITS)) & (CELLS - 1));
    double mantissa = Double.longBitsToDouble(bits & ((1L << MANTISSA_BITS) - 1) | ONE);
    double d = mantissa * cells[cell] - 1;
    double series = 1 + d * (first + d * (second + d * (third + d * fourth)));
    return ofBinaryExponent[(int) (bits >>> MANTISSA_BITS) & 0x7FF] * cells[cell + 1] * series;
  }
}
