package org.cifra.analysis.dependence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;

/** One cell of a tipping map, and what its interval shows. */
public record Departure(
    Term arm, Dependence.Step reference, Dependence.Step others, Direction shown) {
  /**
   * Modest ones first, and then by the distance from independence; of two alike, that which treats
   * the arms more alike is milder.
   */
  private static final Comparator<Departure> BY_SIZE =
      Comparator.comparing((Departure d) -> !d.modest())
          .thenComparingDouble(d -> (float) (Math.abs(log(d.reference)) + Math.abs(log(d.others))))
          .thenComparingDouble(d -> Math.abs(log(d.reference) - log(d.others)));

  private static double log(Dependence.Step delta) {
    return StrictMath.log(Math.max(delta.value(), 1e-9));
  }

  /** The cells of a cause's maps that have an estimate, the mildest first. */
  public static List<Departure> all(
      AnalysisSet set, Results results, TippingPoints kind, Cause cause) {
    List<Dependence.Step> deltas = set.endpoint().dependence().deltas();
    List<Departure> all = new ArrayList<>();
    for (Term arm : set.comparisons()) {
      deltas.forEach(
          reference ->
              deltas.forEach(
                  others ->
                      all.add(
                          new Departure(
                              arm,
                              reference,
                              others,
                              Direction.of(
                                  results.effect(kind.key(cause, reference, others).term(arm)))))));
    }
    return all.stream()
        .filter(one -> one.shown != Direction.NOT_ESTIMABLE)
        .sorted(BY_SIZE)
        .toList();
  }

  public Direction main(AnalysisSet set, Results results, Cause cause) {
    return Direction.of(results.effect(Hazard.CAUSE_SPECIFIC.main(set, cause, arm)));
  }

  public boolean changes(AnalysisSet set, Results results, Cause cause) {
    return shown != main(set, results, cause);
  }

  /** No more than a halving or a doubling in either arm. */
  public boolean modest() {
    return Stream.of(reference, others)
        .allMatch(delta -> delta.value() >= 0.5 && delta.value() <= 2);
  }
}
