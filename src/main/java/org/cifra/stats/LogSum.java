package org.cifra.stats;

/**
 * A sum of weighted logarithms. Those of a small whole weight are multiplied together first, so
 * that one logarithm serves many.
 */
public final class LogSum {
  private static final double FAR = 1e100;
  private static final int FEW = 8;

  private double sum;
  private double product = 1;

  public void add(double weight, double value) {
    if (weight > FEW || weight != (int) weight || !(value > 1 / FAR && value < FAR)) {
      sum += weight * StrictMath.log(value);
      return;
    }
    for (int times = 0; times < weight; times++) {
      product *= value;
      if (product < 1 / FAR || product > FAR) {
        sum += StrictMath.log(product);
        product = 1;
      }
    }
  }

  public double total() {
    return sum + StrictMath.log(product);
  }
}
