package org.cifra.analysis.checks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.SharedClusters;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.stats.compare.RiskContrast;

/**
 * Clear evidence on a cause's incidence that points both ways.
 *
 * @param lowerAt the first timepoint at which the incidence is clearly lower; empty if only the
 *     ratio says so
 * @param higherAt likewise
 */
public record Crossing(Optional<Double> lowerAt, Optional<Double> higherAt) {
  /** From the differences at the timepoints, and the ratio that bears on the incidence. */
  public static Optional<Crossing> of(AnalysisSet set, Results results, Cause cause, Term term) {
    List<Hazard> hazards = Hazard.of(set);
    Direction ratio =
        Direction.of(results.effect(hazards.get(hazards.size() - 1).main(set, cause, term)));
    DoubleUnaryOperator correlation =
        SharedClusters.ofIncidences(set, cause, requireNonNull(term.level()));
    Function<Direction, Optional<Double>> firstAt =
        wanted ->
            set.times().timepoints().stream()
                .filter(
                    t ->
                        difference(set, results, cause, term, t, correlation.applyAsDouble(t))
                            == wanted)
                .findFirst();
    return Optional.of(
            new Crossing(firstAt.apply(Direction.LOWER), firstAt.apply(Direction.HIGHER)))
        .filter(
            both ->
                (both.lowerAt.isPresent() || ratio == Direction.LOWER)
                    && (both.higherAt.isPresent() || ratio == Direction.HIGHER));
  }

  private static Direction difference(
      AnalysisSet set, Results results, Cause cause, Term term, double t, double correlation) {
    Key key = Curves.INCIDENCE.cause(cause).at(t);
    return Direction.of(
        RiskContrast.DIFFERENCE
            .of(
                results.interval(key.group(requireNonNull(term.level()))),
                results.interval(key.group(set.arms().get(0))),
                correlation,
                set.confidence())
            .interval(),
        0);
  }
}
