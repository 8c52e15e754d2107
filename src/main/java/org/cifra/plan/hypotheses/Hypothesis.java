package org.cifra.plan.hypotheses;

import java.util.List;
import java.util.OptionalDouble;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.text.Keyword;

/**
 * A claim about one arm against the reference, for one cause of an endpoint.
 *
 * @param label empty if the plan gives none
 * @param at the time of a risk, in the report unit
 * @param margins one, which for superiority is no difference; or the two of equivalence
 * @param weight its share of alpha at the start, in a graph
 */
public record Hypothesis(
    String id,
    String label,
    Endpoint endpoint,
    Cause cause,
    Level arm,
    Measure measure,
    OptionalDouble at,
    List<Double> margins,
    double weight,
    List<Pass> passesTo) {
  /** The share of its alpha that a rejected hypothesis hands to another. */
  public record Pass(String to, double share) {}

  /** What is shown if the null hypothesis is rejected. */
  public enum Claim implements Keyword {
    SUPERIORITY,
    NON_INFERIORITY,
    EQUIVALENCE
  }

  public Claim claim() {
    if (margins.size() > 1) {
      return Claim.EQUIVALENCE;
    }
    return margins.get(0) == measure.noDifference() ? Claim.SUPERIORITY : Claim.NON_INFERIORITY;
  }

  public double shareTo(Hypothesis other) {
    return passesTo.stream()
        .filter(pass -> pass.to.equals(other.id))
        .mapToDouble(Pass::share)
        .sum();
  }
}
