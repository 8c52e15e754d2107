package org.cifra.analysis.subjects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.data.Values;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Estimate;
import org.cifra.stats.Rows;
import org.cifra.stats.Sampling;
import org.cifra.stats.Vectors;

/** What the weights do: how alike they make the arms, and how much of the sample they leave. */
public final class Balance implements Analysis.OfEndpoint {
  public static final String DIFFERENCE = "standardised-difference";
  public static final String EFFECTIVE = "effective-n";

  private record Moments(double mean, double variance) {
    /** Of those who have a value. */
    static Moments of(double[] x, Sampling sampling) {
      int[] known = Rows.where(x.length, i -> !Double.isNaN(x[i]));
      double total = IntStream.of(known).mapToDouble(sampling::weightOf).sum();
      double mean = IntStream.of(known).mapToDouble(i -> sampling.weightOf(i) * x[i]).sum() / total;
      return new Moments(
          mean,
          IntStream.of(known)
                  .mapToDouble(i -> sampling.weightOf(i) * (x[i] - mean) * (x[i] - mean))
                  .sum()
              / total);
    }
  }

  @Override
  public AnalysisName name() {
    return Baseline.NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.endpoint().design().weights() != null;
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Level arm : set.armsAndTotal()) {
      double[] weight = set.subjects(arm).outcomes().sampling().weight();
      double sum = Vectors.sum(weight);
      // Kish's (1965) effective sample size.
      results.put(
          Baseline.KEY.group(arm),
          EFFECTIVE,
          sum == 0 ? 0 : sum * sum / Vectors.dot(weight, weight));
    }
    Cohort reference = set.subjects(set.arms().get(0));
    for (Level arm : set.arms().subList(1, set.arms().size())) {
      List<Cohort> pair = List.of(set.subjects(arm), reference);
      set.data()
          .covariates()
          .forEach(covariate -> put(covariate, pair, Baseline.KEY.group(arm), results));
    }
  }

  /** A covariate with levels has the difference of each, and as its own the largest in size. */
  private static void put(Variable covariate, List<Cohort> pair, Key key, Results results) {
    if (!(covariate instanceof Variable.Categorical categorical)) {
      results.put(
          key.term(covariate),
          DIFFERENCE,
          difference(pair, subjects -> subjects.numbers(covariate)));
      return;
    }
    List<Estimate> all = new ArrayList<>();
    for (Level level : categorical.levels()) {
      int wanted = all.size();
      all.add(
          difference(
              pair,
              subjects ->
                  IntStream.of(subjects.levels(categorical))
                      .mapToDouble(
                          own -> own == Values.Levels.MISSING ? Double.NaN : own == wanted ? 1 : 0)
                      .toArray()));
      results.put(key.term(new Term(covariate, level)), DIFFERENCE, all.get(wanted));
    }
    results.put(
        key.term(covariate),
        DIFFERENCE,
        all.stream()
            .filter(Estimate::exists)
            .map(one -> one.map(Math::abs))
            .max(Comparator.comparingDouble(Estimate::orNaN))
            .orElse(all.get(0)));
  }

  private static Estimate difference(List<Cohort> pair, Function<Cohort, double[]> values) {
    List<Moments> both =
        pair.stream()
            .map(subjects -> Moments.of(values.apply(subjects), subjects.outcomes().sampling()))
            .toList();
    double spread = Math.sqrt((both.get(0).variance + both.get(1).variance) / 2);
    return spread > 1e-12 * Math.abs(both.get(0).mean)
        ? Estimate.of((both.get(0).mean - both.get(1).mean) / spread)
        : Estimate.none("the covariate does not vary in these two arms");
  }
}
