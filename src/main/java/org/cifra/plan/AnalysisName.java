package org.cifra.plan;

import org.cifra.plan.text.Keyword;

/** The names of analyses, as they stand in a plan's {@code skip} and in results.csv. */
public enum AnalysisName implements Keyword {
  SUBJECTS,
  DERIVATION,
  EVENTS,
  AT_RISK,
  CIF,
  CAUSE_SPECIFIC,
  FINE_GRAY,
  FIRTH,
  DESIGN,
  INTERIM,
  CONDUCT,
  BASELINE("the baseline table"),
  FOLLOW_UP("the length of follow-up"),
  EVENT_FREE("event-free survival"),
  GRAY("Gray’s test"),
  LOGRANK("the log-rank test"),
  PH_CAUSE_SPECIFIC("the checks of the cause-specific models"),
  PH_FINE_GRAY("the checks of the Fine–Gray models"),
  SENSITIVITY("the worst cases and random fractions"),
  ONE_MINUS_KM("one minus Kaplan–Meier"),
  CONDITIONAL_PROBABILITY("the conditional probability"),
  PEPE_MORI("the Pepe–Mori test"),
  CIF_CONTRAST("the differences and ratios of risks"),
  RMTL("the restricted mean time lost"),
  LUNN_MCNEIL("the Lunn–McNeil models"),
  TIME_VARYING("effects that change with time"),
  PREDICTED_CIF("the predicted incidence"),
  INTERACTION("the tests of interaction"),
  RISK_SETS("the diagram of risk sets"),
  TIPPING("the tipping points"),
  TIPPING_CENSORING("the tipping points for informative censoring"),
  PETERSON("Peterson’s bounds"),
  COPULA("the copula curves"),
  CUMULATIVE_RESIDUALS("the cumulative residual tests"),
  DFBETA("the influential subjects");

  private final String whenSkipped;

  /** One that every report needs. */
  AnalysisName() {
    this("");
  }

  AnalysisName(String whenSkipped) {
    this.whenSkipped = whenSkipped;
  }

  public boolean skippable() {
    return !whenSkipped.isEmpty();
  }

  /** How the report speaks of it in saying that it was left out. */
  public String whenSkipped() {
    return whenSkipped;
  }
}
