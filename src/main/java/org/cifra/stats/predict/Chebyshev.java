package org.cifra.stats.predict;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Nodes from which a smooth function can be interpolated, to rounding, at each of some values. */
record Chebyshev(double[] nodes) {
  /** The interpolation's error falls by this many factors of e. */
  private static final double PRECISION = 23;

  /**
   * For a function like exp(-H exp(rate x)), which stays bounded up to an imaginary part of pi/2 in
   * rate x. That sets how many nodes are needed.
   */
  static Chebyshev over(double[] values, double rate) {
    double low = Arrays.stream(values).min().orElseThrow();
    double half = (Arrays.stream(values).max().orElseThrow() - low) / 2;
    if (half * rate < 1e-12) {
      return new Chebyshev(new double[] {low});
    }
    double strip = Math.PI / 2 / (half * rate);
    int degree =
        (int)
            Math.min(
                values.length,
                Math.ceil(PRECISION / StrictMath.log(strip + StrictMath.hypot(strip, 1))));
    return new Chebyshev(
        IntStream.rangeClosed(0, degree)
            .mapToDouble(m -> low + half * (1 + StrictMath.cos(Math.PI * m / degree)))
            .toArray());
  }

  int size() {
    return nodes.length;
  }

  /** Each node's interpolating polynomial at x, by the barycentric formula. */
  double[] sharesOf(double x) {
    double[] values = new double[nodes.length];
    double total = 0;
    for (int m = 0; m < nodes.length; m++) {
      if (x == nodes[m]) {
        Arrays.fill(values, 0);
        values[m] = 1;
        return values;
      }
      values[m] =
          (m % 2 == 0 ? 1 : -1) * (m == 0 || m == nodes.length - 1 ? 0.5 : 1) / (x - nodes[m]);
      total += values[m];
    }
    for (int m = 0; m < nodes.length; m++) {
      values[m] /= total;
    }
    return values;
  }
}
