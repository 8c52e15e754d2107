package org.cifra.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Distribution;
import org.cifra.stats.Rows;
import org.cifra.stats.Sampling;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;

/**
 * Fills in missing values, and places knots, from an endpoint's whole population. The arms play no
 * part.
 */
public final class Covariates {
  /** Harrell's (2015) quantiles, for three knots, four and five. */
  private static final List<List<Double>> QUANTILES =
      List.of(
          List.of(0.1, 0.5, 0.9),
          List.of(0.05, 0.35, 0.65, 0.95),
          List.of(0.05, 0.275, 0.5, 0.725, 0.95));

  private Covariates() {}

  /** The values that models take. They stay missing if nobody has one. */
  public static Values modelled(Variable variable, Values recorded, Sampling sampling) {
    if (variable instanceof Variable.Numeric numeric) {
      double[] x = ((Values.Numbers) recorded).number();
      return new Values.Numbers(
          numeric.missing() == Variable.Missing.MEAN ? withMean(x, sampling) : x,
          knots(numeric.knots(), x));
    }
    if (variable.missing() == Variable.Missing.LEFT_OUT) {
      return recorded;
    }
    int[] level = ((Values.Levels) recorded).level();
    int levels = ((Variable.Categorical) variable).levels().size();
    int standIn =
        variable.missing() == Variable.Missing.LEVEL
            ? levels - 1
            : commonest(level, levels, sampling);
    return new Values.Levels(
        Arrays.stream(level).map(own -> own == Values.Levels.MISSING ? standIn : own).toArray());
  }

  private static double[] withMean(double[] x, Sampling sampling) {
    int[] known = Rows.where(x.length, i -> !Double.isNaN(x[i]));
    // Sums in order of size do not depend on the order of the file's rows.
    double mean =
        Arrays.stream(known).mapToDouble(i -> sampling.weightOf(i) * x[i]).sorted().sum()
            / Arrays.stream(known).mapToDouble(sampling::weightOf).sorted().sum();
    return Arrays.stream(x).map(own -> Double.isNaN(own) ? mean : own).toArray();
  }

  /** A tie goes to the level that is listed first. */
  private static int commonest(int[] level, int levels, Sampling sampling) {
    double[] weight = new double[levels];
    for (int i = 0; i < level.length; i++) {
      if (level[i] != Values.Levels.MISSING) {
        weight[level[i]] += sampling.weightOf(i);
      }
    }
    double most = Vectors.largestSize(weight);
    return most == 0
        ? Values.Levels.MISSING
        : Rows.where(levels, l -> !Times.after(most, weight[l]))[0];
  }

  /** Quantiles that coincide give fewer than were asked for. */
  private static List<Double> knots(Variable.Knots knots, double[] x) {
    if (knots.places().size() == knots.count()) {
      return knots.places();
    }
    double[] sorted = Arrays.stream(x).filter(own -> !Double.isNaN(own)).sorted().toArray();
    return sorted.length == 0
        ? List.of()
        : QUANTILES.get(knots.count() - 3).stream()
            .map(
                share ->
                    new BigDecimal(Distribution.quantile(sorted, share).orNaN())
                        .round(new MathContext(13))
                        .doubleValue())
            .distinct()
            .toList();
  }
}
