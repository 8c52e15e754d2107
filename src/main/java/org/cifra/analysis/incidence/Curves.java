package org.cifra.analysis.incidence;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Times;
import org.cifra.stats.curve.CumulativeIncidence;
import org.cifra.stats.curve.NelsonAalen;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.curve.StepCurve;

/** Each arm's cumulative incidence and numbers at risk. Strata are ignored. */
public final class Curves implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("cif");
  public static final Key INCIDENCE = Key.of(NAME);

  public static final Key AT_RISK = Key.of(new AnalysisName("at-risk"));

  /** With late entry: the fewest at risk at an event before the risk set is at its largest. */
  public static final Key SMALLEST_EARLY = AT_RISK.variant("smallest-early");

  /** The Nelson-Aalen curves, which are only drawn. */
  public static final Key HAZARD = Key.of(Hazard.CAUSE_SPECIFIC.model()).variant("cumulative");

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public List<AnalysisName> otherNames() {
    return List.of(AT_RISK.analysis());
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    Set<Double> counted = new TreeSet<>(set.times().ticks());
    counted.addAll(set.times().timepoints());
    counted.addAll(set.times().curves().ticks());
    for (Level arm : set.arms()) {
      Outcomes outcomes = set.subjects(arm).outcomes();
      counted.forEach(t -> results.put(AT_RISK.group(arm).at(t), "n", outcomes.atRisk(t)));
      if (set.endpoint().design().entry() != null) {
        putSmallestEarly(outcomes, SMALLEST_EARLY.group(arm), results);
      }
      for (Cause cause : set.causes()) {
        double[] events = outcomes.timesOf(cause.number());
        set.times()
            .curves()
            .ticks()
            .forEach(
                t ->
                    results.put(
                        AT_RISK.cause(cause).group(arm).at(t),
                        "events",
                        Times.countUpTo(events, t)));
        put(
            set,
            results,
            INCIDENCE.cause(cause).group(arm),
            outcomes,
            incidence(set, outcomes, cause),
            same -> same);
        if (outcomes.size() > 0) {
          results.putForPlot(
              HAZARD.cause(cause).group(arm), NelsonAalen.of(outcomes, cause.number()));
        }
      }
    }
  }

  private static void putSmallestEarly(Outcomes outcomes, Key key, Results results) {
    double[] times = outcomes.recode(cause -> Math.min(1, cause)).timesOf(1);
    double[] atRisk = outcomes.unweighted().weightAtRisk(times);
    int largest = 0;
    int smallest = 0;
    for (int k = 0, soFar = 0; k < times.length; k++) {
      soFar = atRisk[k] < atRisk[soFar] ? k : soFar;
      if (atRisk[k] > atRisk[largest]) {
        largest = k;
        smallest = soFar;
      }
    }
    results.put(
        key,
        "n",
        times.length == 0 ? Estimate.none(Reasons.NO_EVENTS) : Estimate.of(atRisk[smallest]));
    results.put(
        key,
        "time",
        times.length == 0 ? Estimate.none(Reasons.NO_EVENTS) : Estimate.of(times[smallest]));
  }

  public static ProbabilityCurve incidence(AnalysisSet set, Outcomes outcomes, Cause cause) {
    CumulativeIncidence.Variance variance =
        switch (set.plan().methods().cifVariance()) {
          case AALEN -> CumulativeIncidence.Variance.AALEN;
          case DELTA -> CumulativeIncidence.Variance.DELTA;
        };
    return CumulativeIncidence.of(outcomes, cause.number(), variance);
  }

  /** Puts a curve's values at the timepoints, as they are to be reported, and the curve itself. */
  public static void put(
      AnalysisSet set,
      Results results,
      Key key,
      Outcomes outcomes,
      ProbabilityCurve curve,
      UnaryOperator<Interval> reported) {
    for (double t : set.times().timepoints()) {
      results.put(
          key.at(t),
          outcomes.size() == 0
              ? Interval.none(Reasons.NO_SUBJECTS)
              : reported.apply(curve.at(t, set.confidence())));
    }
    if (outcomes.size() > 0) {
      results.putForPlot(key, curve);
    }
  }

  /** Another curve of the cause's risk in the arm, which is known just where the incidence is. */
  public static Estimate whereKnown(StepCurve curve, Key key, double t, Results results) {
    return results.number(key.by(NAME).variant("").at(t), "estimate").map(unused -> curve.at(t));
  }
}
