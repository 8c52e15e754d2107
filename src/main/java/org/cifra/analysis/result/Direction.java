package org.cifra.analysis.result;

import org.cifra.plan.text.Keyword;
import org.cifra.stats.Effect;
import org.cifra.stats.Interval;

/** What a confidence interval shows. */
public enum Direction implements Keyword {
  LOWER,
  HIGHER,
  /** The interval includes no difference, which is not evidence of no effect. */
  UNCLEAR,
  NOT_ESTIMABLE;

  public static Direction of(Effect effect) {
    return of(effect.interval(), 1);
  }

  /** Against the value that means no difference. */
  public static Direction of(Interval interval, double none) {
    if (!interval.estimate().exists()
        || !(interval.lower().exists() || interval.upper().exists())) {
      return NOT_ESTIMABLE;
    }
    if (interval.upper().orNaN() < none) {
      return LOWER;
    }
    return interval.lower().orNaN() > none ? HIGHER : UNCLEAR;
  }

  public boolean clear() {
    return this == LOWER || this == HIGHER;
  }

  public boolean opposes(Direction other) {
    return clear() && other.clear() && this != other;
  }
}
