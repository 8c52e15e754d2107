package org.cifra.plan.hypotheses;

import org.cifra.plan.text.Keyword;

/** What a hypothesis is tested on. */
public enum Measure implements Keyword {
  LOGRANK,
  GRAY,
  CAUSE_SPECIFIC,
  FINE_GRAY,
  RISK_DIFFERENCE,
  RISK_RATIO;

  /** A test alone has no estimate, and so no margin. */
  public boolean hasEstimate() {
    return this != LOGRANK && this != GRAY;
  }

  public boolean atATime() {
    return this == RISK_DIFFERENCE || this == RISK_RATIO;
  }

  /** Its value if the arms are alike. */
  public double noDifference() {
    return this == RISK_DIFFERENCE ? 0 : 1;
  }

  /** A value on the scale on which its estimate is taken to be normal. */
  public double scaled(double value) {
    return this == RISK_DIFFERENCE ? value : StrictMath.log(value);
  }
}
