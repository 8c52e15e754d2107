package org.cifra.plan.design;

import java.util.List;
import java.util.OptionalInt;
import org.cifra.plan.text.Keyword;

/**
 * One set of assumptions to size a trial on.
 *
 * @param alpha two-sided
 * @param allocation the experimental arm's share of the subjects
 * @param correlation of the arm with a covariate that the analysis adjusts for
 * @param subjects a size whose power is wanted
 */
public record Scenario(
    String id,
    String label,
    double ratio,
    double alpha,
    double power,
    double allocation,
    double correlation,
    OptionalInt subjects,
    Risks risks) {
  /** Whose ratio the scenario states. */
  public enum Model implements Keyword {
    FINE_GRAY,
    CAUSE_SPECIFIC
  }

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
   */
  public record Schedule(double accrual, double followUp) {}

  public Model model() {
    return risks instanceof Overall ? Model.FINE_GRAY : Model.CAUSE_SPECIFIC;
  }
}
