package org.cifra.stats;

/** Describes a numeric variable. Quantiles interpolate between order statistics (R's type 7). */
public record Distribution(
    Estimate mean,
    Estimate standardDeviation,
    Estimate minimum,
    Estimate firstQuartile,
    Estimate median,
    Estimate thirdQuartile,
    Estimate maximum) {

  public static Distribution of(double[] values) {
    int n = values.length;
    if (n == 0) {
      Estimate none = Estimate.none("no subject has a value");
      return new Distribution(none, none, none, none, none, none, none);
    }
    double[] sorted = Rows.pick(values, Times.order(values));
    double rough = Vectors.sum(sorted) / n;
    double mean =
        rough
            + Vectors.sum(Vectors.less(sorted, rough))
                / n; // The second pass takes out the rounding of the first.
    double[] deviations = Vectors.less(sorted, mean);
    double squares = Vectors.dot(deviations, deviations);
    return new Distribution(
        Estimate.of(mean),
        n > 1
            ? Estimate.of(Math.sqrt(squares / (n - 1)))
            : Estimate.none("only one subject has a value"),
        quantile(sorted, 0),
        quantile(sorted, 0.25),
        quantile(sorted, 0.5),
        quantile(sorted, 0.75),
        quantile(sorted, 1));
  }

  /** Hipparchus has the same rule, but would copy and partition what is sorted already. */
  public static Estimate quantile(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    double gap = sorted[(int) Math.ceil(position)] - sorted[below];
    return Estimate.of(sorted[below] + (position - below) * gap);
  }
}
