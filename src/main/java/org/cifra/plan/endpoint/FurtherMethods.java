package org.cifra.plan.endpoint;

import java.util.List;
import java.util.OptionalDouble;
import org.cifra.plan.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * The keys of an endpoint that ask for further methods.
 *
 * @param onsets every internal covariate that it uses, in time or fixed at the landmark
 * @param landmark in the report unit
 * @param potentialCensoring when each subject would have been censored
 */
public record FurtherMethods(
    List<Variable.Categorical> subgroups,
    List<TimeVarying> timeVarying,
    List<Variable.Onset> timeDependent,
    List<Variable.Onset> onsets,
    OptionalDouble landmark,
    Variable.@Nullable Numeric potentialCensoring,
    List<CovariateProfile> profiles) {
  public static final FurtherMethods NONE =
      new FurtherMethods(
          List.of(), List.of(), List.of(), List.of(), OptionalDouble.empty(), null, List.of());

  /**
   * An effect that may change with time.
   *
   * @param points a step's cuts, or a spline's knots if the plan gives them
   */
  public record TimeVarying(Variable variable, Shape form, List<Double> points) {}

  /** The shape of a log ratio over time. */
  public enum Shape implements Keyword {
    LINEAR,
    LOG,
    STEP,
    SPLINE
  }

  /** A kind of subject to predict for. */
  public record CovariateProfile(String id, String label, List<Setting> settings) {}

  /** A variable's value: the number itself, or the place of a level. */
  public record Setting(Variable variable, double value) {}
}
