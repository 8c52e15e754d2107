package org.cifra.stats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.stats.Columns;
import org.cifra.stats.Exponential;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.cifra.stats.risk.OutlierRisks;
import org.cifra.stats.risk.PatternRisks;
import org.cifra.stats.risk.RelativeRisks;
import org.cifra.stats.risk.RiskSets;
import org.jspecify.annotations.Nullable;

/**
 * One stratum of a model. Its terms are the columns, and then each timed column times each function
 * of time.
 */
public final class Stratum {
  /** With more patterns than this among the timed columns, a series is the shorter sum. */
  private static final int FEW_PATTERNS = 8;

  /** A column is centred if its mean makes up more than this share of its mean square. */
  private static final double OFF_CENTRE = 0.75;

  private final double[] observed;
  private final int id;
  private final int[] rows;
  private final RiskSets sets;
  private final double[] centre;
  private final double[][] columns;

  /** Whether there is one column, of 0 and 1, and no weights: there are then only two risks. */
  private final boolean indicator;

  private final int[] timed;

  /** The functions of time at each event time. The first is 1, for the columns by themselves. */
  private final double[][] factors;

  /** Each subject's pattern of timed columns, and a subject of each; null if there are many. */
  private final int @Nullable [] pattern;

  private final List<Integer> examples = new ArrayList<>();

  /**
   * Columns are centred here, which changes no estimate and keeps exp in range. One that lies about
   * 0 already is not copied.
   */
  Stratum(RegressionData data, int[] rows, RiskSets sets) {
    id = data.stratum()[rows[0]];
    this.rows = rows;
    this.sets = sets;
    centre = new double[data.columns().length];
    columns = new double[centre.length][];
    for (int c = 0; c < centre.length; c++) {
      double[] x =
          rows.length == data.stratum().length
              ? data.columns()[c]
              : Rows.pick(data.columns()[c], rows);
      double mean = Vectors.sum(x) / x.length;
      centre[c] = mean * mean > OFF_CENTRE * Vectors.dot(x, x) / x.length ? mean : 0;
      columns[c] = centre[c] == 0 ? x : Vectors.less(x, mean);
    }
    indicator = columns.length == 1 && !sets.sampling().weighted() && onlyZeroAndOne(columns[0]);
    timed = new int[0];
    factors = new double[][] {Vectors.ones(sets.times().length)};
    pattern = new int[0];
    examples.add(0);
    observed = sumOverFailing();
  }

  /** The stratum with time terms: g has each function's values at the event times. */
  Stratum(Stratum plain, int[] timed, double[][] g) {
    id = plain.id;
    rows = plain.rows;
    sets = plain.sets;
    centre = plain.centre;
    columns = plain.columns;
    indicator = plain.indicator;
    this.timed = timed;
    factors =
        Stream.concat(Stream.<double[]>of(plain.factors[0]), Arrays.stream(g))
            .toArray(double[][]::new);
    boolean seriesFits = timed.length == 1 || g.length == 1;
    int[] found = new int[sets.subjects()];
    for (int i = 0; i < found.length && !(seriesFits && examples.size() > FEW_PATTERNS); i++) {
      while (found[i] < examples.size() && !alike(i, examples.get(found[i]))) {
        found[i]++;
      }
      if (found[i] == examples.size()) {
        examples.add(i);
      }
    }
    pattern = seriesFits && examples.size() > FEW_PATTERNS ? null : found;
    observed = sumOverFailing();
  }

  private static boolean onlyZeroAndOne(double[] x) {
    for (double value : x) {
      if (value * (1 - value) != 0) {
        return false;
      }
    }
    return true;
  }

  private boolean alike(int one, int other) {
    for (int c : timed) {
      if (columns[c][one] != columns[c][other]) {
        return false;
      }
    }
    return true;
  }

  private double[] sumOverFailing() {
    double[] sums = new double[terms()];
    for (int term = 0; term < sums.length; term++) {
      double[] x = columns[column(term)];
      double[] factor = factor(term);
      double sum = 0;
      for (int subject : sets.failing()) {
        sum += sets.sampling().weightOf(subject) * x[subject] * factor[sets.timeOf(subject)];
      }
      sums[term] = sum;
    }
    return sums;
  }

  /** Each term's sum over those who fail, at their times. */
  double[] observed() {
    return observed;
  }

  int id() {
    return id;
  }

  /** Its subjects' places in the model's data. */
  public int[] rows() {
    return rows;
  }

  public RiskSets sets() {
    return sets;
  }

  double[] centre() {
    return centre;
  }

  public double[][] columns() {
    return columns;
  }

  double[][] factors() {
    return factors;
  }

  int terms() {
    return columns.length + timed.length * (factors.length - 1);
  }

  /** The column that a term is made of. */
  int column(int term) {
    return term < columns.length ? term : timed[(term - columns.length) / (factors.length - 1)];
  }

  /** Which of the factors a term has. */
  int function(int term) {
    return term < columns.length ? 0 : 1 + (term - columns.length) % (factors.length - 1);
  }

  /** What the term's column is multiplied by, at each event time. */
  double[] factor(int term) {
    return factors[function(term)];
  }

  /** The linear predictors, apart from the time terms. */
  LinearPredictors predictors(double[] coefficients) {
    double[] a = Columns.combine(columns, coefficients, new double[sets.subjects()]);
    if (sets.sampling().weighted()) {
      Vectors.add(a, 1, sets.logWeights());
    }
    return LinearPredictors.of(
        a,
        () ->
            IntStream.range(columns.length, terms())
                .mapToDouble(
                    term ->
                        Math.abs(coefficients[term])
                            * Vectors.largestSize(columns[column(term)])
                            * Vectors.largestSize(factor(term)))
                .sum());
  }

  /** The predictors' values are used up. */
  RelativeRisks risks(double[] coefficients, LinearPredictors predictors) {
    double[] a = predictors.values();
    if (pattern != null) {
      return new PatternRisks(
          indicator && predictors.lowered().length == 0
              ? eitherRisk(coefficients[0], a)
              : Vectors.exponentiate(a),
          pattern,
          timed.length == 0
              ? factors
              : examples.stream()
                  .map(i -> Vectors.exponentiate(overTime(coefficients, c -> columns[c][i])))
                  .toArray(double[][]::new));
    }
    if (timed.length == 1) {
      return OutlierRisks.of(a, columns[timed[0]], overTime(coefficients, c -> 1), sets);
    }
    double[] z = new double[a.length];
    for (int term = columns.length; term < terms(); term++) {
      Vectors.add(z, coefficients[term], columns[column(term)]);
    }
    return OutlierRisks.of(a, z, factors[1], sets);
  }

  private double[] eitherRisk(double coefficient, double[] target) {
    double[] x = columns[0];
    double ratio = Math.min(Double.MAX_VALUE, Exponential.of(coefficient));
    for (int i = 0; i < target.length; i++) {
      target[i] = 1 - x[i] + ratio * x[i];
    }
    return target;
  }

  /** The time terms' share of the linear predictor at each event time, for these column values. */
  double[] overTime(double[] coefficients, IntToDoubleFunction valueOfColumn) {
    double[] shift = new double[sets.times().length];
    for (int term = columns.length; term < terms(); term++) {
      Vectors.add(
          shift,
          coefficients[term] * valueOfColumn.applyAsDouble(column(term)),
          factors[function(term)]);
    }
    return shift;
  }

  /** How far each subject's value lies from the stratum's median, for those that are not at it. */
  DoubleStream deviations(int column) {
    double[] x = columns[column];
    double median = x[Times.order(x)[x.length / 2]];
    return Arrays.stream(x).map(value -> Math.abs(value - median)).filter(gap -> gap > 0);
  }
}
