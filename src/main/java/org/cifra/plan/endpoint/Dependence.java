package org.cifra.plan.endpoint;

import java.util.List;

/**
 * How far an endpoint's independence assumptions are probed. Each list is ascending.
 *
 * @param informative the codes of censoring that may not be independent
 */
public record Dependence(
    List<Step> fractions,
    List<Step> tau,
    List<Step> deltas,
    int imputations,
    List<String> informative) {

  /** A number, with the text that names it in results.csv. */
  public record Step(String text, double value) {}
}
