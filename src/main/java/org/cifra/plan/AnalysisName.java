package org.cifra.plan;

/** The names of analyses, as they stand in a plan's {@code skip} and in results.csv. */
public enum AnalysisName implements Keyword {
  SUBJECTS(false),
  DERIVATION(false),
  BASELINE(true),
  FOLLOW_UP(true),
  EVENTS(false),
  AT_RISK(false),
  CIF(false),
  EVENT_FREE(true),
  GRAY(true),
  LOGRANK(true),
  CAUSE_SPECIFIC(false),
  FINE_GRAY(false),
  PH_CAUSE_SPECIFIC(true),
  PH_FINE_GRAY(true),
  SENSITIVITY(true);

  private final boolean skippable;

  AnalysisName(boolean skippable) {
    this.skippable = skippable;
  }

  public boolean skippable() {
    return skippable;
  }
}
