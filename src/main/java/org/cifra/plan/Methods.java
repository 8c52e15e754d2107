package org.cifra.plan;

import org.cifra.plan.text.Keyword;

/** The plan's choices among methods. In each enum the first constant is the default. */
public record Methods(
    Ties ties,
    double confidence,
    CifVariance cifVariance,
    CensoringWeights censoringWeights,
    long seed) {

  /** Tied events in the cause-specific models. */
  public enum Ties implements Keyword {
    EFRON,
    BRESLOW
  }

  /** The variance of the cumulative incidence. */
  public enum CifVariance implements Keyword {
    AALEN,
    DELTA
  }

  /** Within what groups the Fine-Gray model estimates censoring. */
  public enum CensoringWeights implements Keyword {
    POOLED,
    BY_ARM
  }
}
