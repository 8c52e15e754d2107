package org.cifra.plan.endpoint;

import org.cifra.plan.text.Keyword;

/** Which way is better for a cause. */
public enum Benefit implements Keyword {
  FEWER,
  MORE;

  /** Turns a statistic that rises with the events into one that rises with the benefit. */
  public double signed(double excess) {
    // Adding 0 turns -0 into 0.
    return (this == FEWER ? -excess : excess) + 0.0;
  }
}
