package org.cifra.plan.design;

import java.util.List;
import java.util.OptionalInt;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.text.Keyword;

/**
 * One set of assumptions to size a trial on.
 *
 * @param margin the ratio that the trial is to rule out; 1 if the plan gives none
 * @param alpha two-sided
 * @param allocation the experimental arm's share of the subjects
 * @param correlation of the arm with a covariate that the analysis adjusts for
 * @param subjects a size whose power is wanted
 */
public record Scenario(
    String id,
    String label,
    double ratio,
    double margin,
    double alpha,
    double power,
    double allocation,
    double correlation,
    OptionalInt subjects,
    Looks looks,
    Risks risks) {
  /** Whose ratio the scenario states. */
  public enum Model implements Keyword {
    FINE_GRAY,
    CAUSE_SPECIFIC
  }

  /** The information fractions of the looks before the final one, rising; there may be none. */
  public record Looks(List<Double> fractions, Interim.Spending spending) {}

  /** How often the causes happen. */
  public sealed interface Risks {}

  /**
   * For Fine-Gray: the cause's incidence in both arms together, and the share of it that censoring
   * hides.
   */
  public record Overall(double incidence, double censored) implements Risks {}

  /** Risks that run in time, for a cause-specific scenario. */
  public sealed interface Timed extends Risks {
    Schedule schedule();
  }

  /** The reference arm's constant hazards. */
  public record Hazards(double interest, double competing, double competingRatio, Schedule schedule)
      implements Timed {}

  /** The incidences at one time, each as [reference, experimental]. */
  public record Incidences(
      double at, List<Double> interest, List<Double> competing, Schedule schedule)
      implements Timed {}

  /**
   * Even entry over a period, and then more follow-up, which is infinite if all are followed to
   * their event.
   *
   * @param dropout the hazard of loss to follow-up, in both arms
   */
  public record Schedule(double accrual, double followUp, double dropout) {}

  public Model model() {
    return risks instanceof Overall ? Model.FINE_GRAY : Model.CAUSE_SPECIFIC;
  }

  public boolean hasMargin() {
    return margin != 1;
  }

  public boolean hasLooks() {
    return !looks.fractions().isEmpty();
  }

  /** The hazard of loss to follow-up; 0 in a Fine-Gray scenario. */
  public double dropout() {
    return risks instanceof Timed timed ? timed.schedule().dropout() : 0;
  }
}
