package org.cifra.plan;

/** A unit of time. */
public enum TimeUnit implements Keyword {
  DAYS(1),
  WEEKS(7),
  MONTHS(30.4375),
  YEARS(365.25);

  private final double days;

  TimeUnit(double days) {
    this.days = days;
  }

  public double days() {
    return days;
  }

  public double convert(double time, TimeUnit target) {
    return this == target ? time : time * days / target.days;
  }
}
