package org.cifra.analysis.hypotheses;

import java.util.List;
import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.Findings;
import org.cifra.analysis.interim.Watch;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.plan.hypotheses.Testing;
import org.cifra.stats.Estimate;
import org.cifra.stats.compare.Multiplicity;

/** Which hypotheses are rejected, under the plan's procedure for them all. */
public final class Decisions implements Analysis.OfTrial {
  @Override
  public AnalysisName name() {
    return HypothesisTests.NAME;
  }

  @Override
  public void run(List<Findings> endpoints) {
    if (endpoints.isEmpty()) {
      return;
    }
    Testing testing = endpoints.get(0).set().plan().tested();
    List<Hypothesis> all = testing.hypotheses();
    List<Findings> owners =
        all.stream()
            .map(
                one ->
                    endpoints.stream()
                        .filter(found -> found.set().endpoint().equals(one.endpoint()))
                        .findFirst()
                        .orElseThrow())
            .toList();
    List<Results> results = owners.stream().map(Findings::results).toList();
    List<Estimate> own =
        IntStream.range(0, all.size()).mapToObj(h -> p(all.get(h), owners.get(h))).toList();
    double[] p = own.stream().mapToDouble(one -> one.exists() ? one.orNaN() : 1).toArray();
    double[] adjusted = adjusted(testing, p);
    for (int h = 0; h < all.size(); h++) {
      Key key = HypothesisTests.key(all.get(h));
      double level = adjusted[h];
      results.get(h).put(key, "adjusted-p", own.get(h).map(unused -> level));
      results.get(h).put(key, "rejected", level <= testing.alpha() ? 1 : 0);
      // Alpha has reached a hypothesis if a small enough p-value of its own would have rejected it.
      double[] best = p.clone();
      best[h] = 0;
      results.get(h).put(key, "tested", adjusted(testing, best)[h] <= testing.alpha() ? 1 : 0);
    }
  }

  /** That of a monitored hypothesis allows for its earlier looks. */
  private static Estimate p(Hypothesis hypothesis, Findings found) {
    return Watch.all(found.set()).stream()
        .filter(watch -> watch.test().tests(hypothesis))
        .findFirst()
        .map(watch -> found.results().number(watch.key(), "sequential-p"))
        .orElseGet(() -> found.results().number(HypothesisTests.key(hypothesis), "p"));
  }

  public static double[] adjusted(Testing testing, double[] p) {
    return switch (testing.procedure()) {
      case SEQUENCE -> Multiplicity.sequence(p);
      case HOLM -> Multiplicity.holm(p);
      case HOCHBERG -> Multiplicity.hochberg(p);
      case GRAPH -> Multiplicity.graph(p, testing.weights(), testing.passes());
    };
  }
}
