package org.cifra.analysis.checks;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Estimate;

/** The evidence against a variable's ratios being constant. */
public final class Proportionality {
  private Proportionality() {}

  /** The p-values of those of its tests that were run, in the cause's main models. */
  public static Stream<Estimate> tests(
      AnalysisSet set, Results results, Cause cause, Variable variable) {
    return Hazard.of(set).stream().flatMap(hazard -> tests(set, results, cause, variable, hazard));
  }

  /** The supremum tests stand in where the usual one was skipped. */
  private static Stream<Estimate> tests(
      AnalysisSet set, Results results, Cause cause, Variable variable, Hazard hazard) {
    Stream<Key> keys =
        results.hasAny(hazard.check())
            ? Stream.of(ModelSpec.main(set).orElseThrow().key(hazard.check(), cause).term(variable))
            : Term.of(List.of(variable)).stream()
                .map(term -> ResidualTests.proportionality(hazard, cause, term));
    return keys.filter(key -> results.has(key, "p")).map(key -> results.number(key, "p"));
  }

  /** The models in which the treatment's ratio seems to change. */
  public static List<Hazard> changing(AnalysisSet set, Results results, Cause cause) {
    return Hazard.of(set).stream()
        .filter(
            hazard ->
                set.treatment().stream()
                    .flatMap(treatment -> tests(set, results, cause, treatment, hazard))
                    .anyMatch(p -> p.orNaN() < set.confidence().alpha()))
        .toList();
  }
}
