package org.cifra.report.topic;

import org.cifra.plan.text.Keyword;
import org.cifra.stats.Effect;

/** What a ratio's confidence interval shows. */
public enum Direction implements Keyword {
  LOWER,
  HIGHER,
  /** The interval includes 1, which is not evidence of no effect. */
  UNCLEAR,
  NOT_ESTIMABLE;

  public static Direction of(Effect effect) {
    if (!effect.ratio().exists()) {
      return NOT_ESTIMABLE;
    }
    if (effect.upper().orNaN() < 1) {
      return LOWER;
    }
    return effect.lower().orNaN() > 1 ? HIGHER : UNCLEAR;
  }

  public boolean clear() {
    return this == LOWER || this == HIGHER;
  }

  public boolean opposes(Direction other) {
    return clear() && other.clear() && this != other;
  }
}
