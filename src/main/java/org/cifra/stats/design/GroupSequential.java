package org.cifra.stats.design;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cifra.stats.Normal;
import org.cifra.stats.Roots;
import org.cifra.stats.interim.Boundaries;
import org.cifra.stats.interim.ContinuationDensity;
import org.cifra.stats.interim.Spending;

/**
 * The looks of a planned trial, which stops at the first whose boundary it crosses. A drift is the
 * mean of z at the final look.
 *
 * @param alpha one-sided
 * @param information at each look; the last is 1
 */
public record GroupSequential(
    double alpha, Spending spending, double[] information, double[] boundaries) {
  /** A drift this far above that of a single look gives any power. */
  private static final double SPARE_DRIFT = 10;

  /** These interim looks, of which there may be none, and a final one. */
  public static GroupSequential of(List<Double> interim, Spending spending, double alpha) {
    double[] information =
        DoubleStream.concat(interim.stream().mapToDouble(t -> t), DoubleStream.of(1)).toArray();
    return new GroupSequential(
        alpha,
        spending,
        information,
        interim.isEmpty()
            ? new double[] {Normal.upperQuantile(alpha)}
            : Boundaries.of(information, spending, alpha));
  }

  /** How many looks there are, with the final one. */
  public int size() {
    return information.length;
  }

  /** For each look, the chance of having crossed at it or before. */
  public double[] crossedBy(double drift) {
    double[] crossed = new double[size()];
    ContinuationDensity going = ContinuationDensity.start(drift);
    double sum = 0;
    for (int look = 0; look < size(); look++) {
      if (Double.isFinite(boundaries[look])) {
        sum += going.above(information[look], boundaries[look]);
      }
      crossed[look] = Math.min(1, sum);
      if (look + 1 < size()) {
        going =
            going.after(
                information[look],
                Double.NEGATIVE_INFINITY,
                boundaries[look],
                information[look + 1]);
      }
    }
    return crossed;
  }

  public double power(double drift) {
    return crossedBy(drift)[size() - 1];
  }

  /** The drift that gives this power to a trial without interim looks. */
  public double fixedDrift(double power) {
    return Normal.upperQuantile(alpha) + Normal.upperQuantile(1 - power);
  }

  /** By how much the interim looks multiply the events that give this power. */
  public double inflation(double power) {
    if (size() == 1) {
      return 1;
    }
    double fixed = fixedDrift(power);
    return StrictMath.pow(
        Roots.between(fixed, fixed + SPARE_DRIFT, drift -> power(drift) - power) / fixed, 2);
  }
}
