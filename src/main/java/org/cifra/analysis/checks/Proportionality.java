package org.cifra.analysis.checks;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Estimate;

/** The evidence against a variable's ratios being constant. */
public final class Proportionality {
  private Proportionality() {}

  /**
   * The p-values of those of its tests that were run, in the cause's main models. The supremum
   * tests stand in where the usual ones were skipped.
   */
  public static Stream<Estimate> tests(
      AnalysisSet set, Results results, Cause cause, Variable variable) {
    ModelSpec main = ModelSpec.main(set).orElseThrow();
    return Hazard.of(set).stream()
        .flatMap(
            hazard ->
                results.hasAny(hazard.check())
                    ? Stream.of(main.key(hazard.check(), cause).term(variable))
                    : Term.of(List.of(variable)).stream()
                        .map(term -> ResidualTests.proportionality(hazard, cause, term)))
        .filter(key -> results.has(key, "p"))
        .map(key -> results.number(key, "p"));
  }
}
