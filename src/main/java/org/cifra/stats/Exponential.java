package org.cifra.stats;

import java.util.stream.IntStream;

/**
 * The exponential function, to within two units in the last place. {@code Math.exp} differs from
 * one processor to the next, and {@code StrictMath.exp} is several times slower than this table and
 * short series, which use plain arithmetic alone.
 */
public final class Exponential {
  private static final int BITS = 8;
  private static final int STEPS = 1 << BITS;
  private static final double STEPS_PER_UNIT = STEPS / StrictMath.log(2);

  // One step, ln(2)/STEPS, as a part with few enough bits to be multiplied exactly, and the rest.
  private static final double STEP = 0x1.62e42feep-1 / STEPS;
  private static final double STEP_REST = 0x1.a39ef35793c76p-33 / STEPS;

  /** Adding this rounds a number to a whole one, and leaves that in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** Beyond this the result nears the ends of what a double holds. */
  private static final double ORDINARY = 700;

  /** The bits of 2 to the power of each step's share of one. */
  private static final long[] POWERS =
      IntStream.range(0, STEPS)
          .mapToLong(j -> Double.doubleToRawLongBits(StrictMath.pow(2, (double) j / STEPS)))
          .toArray();

  private Exponential() {}

  public static double of(double x) {
    if (!(Math.abs(x) < ORDINARY)) {
      return StrictMath.exp(x);
    }
    double rounded = x * STEPS_PER_UNIT + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(rounded);
    double whole = rounded - ROUNDER;
    double r = x - whole * STEP - whole * STEP_REST;
    double power =
        Double.longBitsToDouble(POWERS[steps & (STEPS - 1)] + ((long) (steps >> BITS) << 52));
    return power + power * (r + r * r * (1.0 / 2 + r * (1.0 / 6 + r * (1.0 / 24))));
  }
}
