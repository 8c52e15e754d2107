package org.cifra.plan.hypotheses;

import java.util.List;
import org.cifra.input.Place;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.text.Keyword;

/**
 * The plan's hypotheses, and how they share one level of significance.
 *
 * @param hypotheses empty if the plan has none
 * @param alpha one-sided, for the whole family
 */
public record Testing(List<Hypothesis> hypotheses, double alpha, Procedure procedure, Place place) {
  /** How the chance of any false claim is kept at alpha. */
  public enum Procedure implements Keyword {
    SEQUENCE,
    HOLM,
    HOCHBERG,
    GRAPH
  }

  public List<Hypothesis> of(Endpoint endpoint) {
    return hypotheses.stream().filter(one -> one.endpoint().id().equals(endpoint.id())).toList();
  }

  /** Each hypothesis's starting share of alpha. */
  public double[] weights() {
    return hypotheses.stream().mapToDouble(Hypothesis::weight).toArray();
  }

  /** By row, the shares that each hypothesis hands to the others. */
  public double[][] passes() {
    return hypotheses.stream()
        .map(from -> hypotheses.stream().mapToDouble(from::shareTo).toArray())
        .toArray(double[][]::new);
  }

  public Testing none() {
    return new Testing(List.of(), alpha, procedure, place);
  }

  /** The level at which a hypothesis can be rejected before any other is. */
  public double startingLevel(Hypothesis hypothesis) {
    return switch (procedure) {
      case SEQUENCE -> hypotheses.indexOf(hypothesis) == 0 ? alpha : 0;
      case HOLM, HOCHBERG -> alpha / hypotheses.size();
      case GRAPH ->
          Decimals.decimal(alpha).multiply(Decimals.decimal(hypothesis.weight())).doubleValue();
    };
  }
}
