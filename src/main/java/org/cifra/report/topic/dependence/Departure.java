package org.cifra.report.topic.dependence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.dependence.TippingPoints;
import org.cifra.analysis.result.Direction;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.hazards.ModelsTopic;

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
  public static List<Departure> all(EndpointView view, TippingPoints kind, Cause cause) {
    List<Dependence.Step> deltas = view.endpoint().dependence().deltas();
    List<Departure> all = new ArrayList<>();
    for (Term arm : view.comparisons()) {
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
                                  view.results()
                                      .effect(kind.key(cause, reference, others).term(arm)))))));
    }
    return all.stream()
        .filter(one -> one.shown != Direction.NOT_ESTIMABLE)
        .sorted(BY_SIZE)
        .toList();
  }

  Direction main(EndpointView view, Cause cause) {
    return Direction.of(ModelsTopic.mainEffect(view, Hazard.CAUSE_SPECIFIC, cause, arm));
  }

  public boolean changes(EndpointView view, Cause cause) {
    return shown != main(view, cause);
  }

  /** No more than a halving or a doubling in either arm. */
  public boolean modest() {
    return Stream.of(reference, others)
        .allMatch(delta -> delta.value() >= 0.5 && delta.value() <= 2);
  }
}
