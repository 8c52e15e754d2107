package org.cifra.analysis.interim;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleFunction;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Comparison;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.interim.Monitored;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.interim.Boundaries;

/** Each monitored test against its group sequential boundaries, for each comparison by itself. */
public final class Monitoring implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("interim");

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return !set.monitored().isEmpty();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    Watch.all(set).forEach(watch -> put(set, models, watch, results));
  }

  private static void put(AnalysisSet set, Models models, Watch watch, Results results) {
    Monitored test = watch.test();
    Comparison pair = watch.pair();
    Key key = watch.key();
    // A test stands with the ratio of its model, unadjusted as it is.
    Hazard hazard =
        set.endpoint().hasCompetingCauses() || test.measure().hasEstimate()
            ? Hazard.of(test.measure())
            : Hazard.CAUSE_SPECIFIC;
    Interval ratio =
        pair.ratio(
            set,
            models.fit(
                hazard,
                test.measure().hasEstimate()
                    ? ModelSpec.main(set).orElseThrow()
                    : ModelSpec.alone(set.treatment().orElseThrow()),
                watch.cause()));
    Estimate z =
        test.measure().hasEstimate()
            ? pair.z(ratio, test.measure(), test.margins())
            : pair.z(set, watch.cause(), Hazard.of(test.measure()).groupTest());
    results.put(key, "z", z);
    Looks looks =
        new Looks(
            requireNonNull(set.plan().monitoring()),
            watch,
            pair.subjects(set).outcomes().count(watch.cause().number()));
    looks.put(results);

    Estimate boundary = results.number(key, "boundary");
    double towards = pair.towardsBenefit(z.orNaN());
    results.put(key, "crossed", z.exists() ? boundary.map(b -> towards >= b ? 1 : 0) : z);
    results.put(
        key,
        "conditional-power",
        looks.ends()
            ? Estimate.none(
                requireNonNull(set.plan().monitoring()).last()
                    ? "this is the final analysis"
                    : "the planned events have been reached, so no look is to come")
            : (z.exists() ? boundary : z)
                .map(
                    unused ->
                        Boundaries.conditionalPower(
                            towards,
                            results.number(key, "information").orNaN(),
                            results.number(watch.key(watch.now() + 1), "boundary").orNaN())));
    if (results.has(key, "futility-boundary")) {
      results.put(
          key,
          "futility-crossed",
          futile(z, results.number(key, "futility-boundary"), pair.sided()));
    }
    putRepeated(key, ratio, boundary, results);
    if (requireNonNull(set.plan().monitoring()).last()) {
      results.put(
          key,
          "sequential-p",
          (z.exists() ? boundary : z).map(unused -> looks.smallestLevel(z.orNaN())));
    }
  }

  /** Without a side it is known only if both ways round give the same answer. */
  private static Estimate futile(Estimate z, Estimate boundary, boolean sided) {
    boolean below = z.orNaN() < boundary.orNaN();
    if (!sided && below != (-z.orNaN() < boundary.orNaN())) {
      return Estimate.none("it depends on which arm is the reference");
    }
    return z.exists() ? boundary.map(unused -> below ? 1 : 0) : z;
  }

  private static void putRepeated(Key key, Interval ratio, Estimate boundary, Results results) {
    results.put(key, "ratio", ratio.estimate());
    DoubleFunction<Estimate> repeated =
        side ->
            (ratio.lower().exists() ? boundary : ratio.lower())
                .map(
                    b ->
                        ratio.estimate().orNaN()
                            * StrictMath.exp(side * b * ratio.standardError().orNaN()));
    results.put(key, "repeated-lower", repeated.apply(-1));
    results.put(key, "repeated-upper", repeated.apply(1));
  }
}
