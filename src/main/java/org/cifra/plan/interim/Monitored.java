package org.cifra.plan.interim;

import java.util.List;
import org.cifra.input.Place;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.plan.hypotheses.Measure;
import org.jspecify.annotations.Nullable;

/**
 * One test that is looked at more than once. It goes by ids, which a mask leaves as they are.
 *
 * @param hypothesis its id; empty if the plan monitors an endpoint's primary cause
 * @param arm null if every arm is compared
 * @param margins as in a hypothesis
 * @param plannedEvents in the two arms compared
 * @param alpha one-sided
 * @param place where the plan gives the earlier looks
 */
public record Monitored(
    String hypothesis,
    String endpoint,
    String cause,
    @Nullable Level arm,
    Measure measure,
    List<Double> margins,
    Benefit benefit,
    int plannedEvents,
    List<Integer> earlierLooks,
    double alpha,
    Place place) {
  /** The events at the latest look before this one; 0 if there was none. */
  public int lastLook() {
    return earlierLooks.isEmpty() ? 0 : earlierLooks.get(earlierLooks.size() - 1);
  }

  public Cause causeIn(Endpoint own) {
    return own.causes().stream().filter(one -> one.id().equals(cause)).findFirst().orElseThrow();
  }

  public boolean hasMargin() {
    return !margins.equals(List.of(measure.noDifference()));
  }

  /** Its subset in results.csv. */
  public String subset() {
    return hypothesis.isEmpty() ? "" : "hypothesis=" + hypothesis;
  }

  Monitored withoutArm() {
    return new Monitored(
        hypothesis,
        endpoint,
        cause,
        null,
        measure,
        margins,
        benefit,
        plannedEvents,
        earlierLooks,
        alpha,
        place);
  }

  public boolean tests(Hypothesis other) {
    return hypothesis.equals(other.id());
  }
}
