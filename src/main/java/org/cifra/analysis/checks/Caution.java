package org.cifra.analysis.checks;

import java.util.List;
import java.util.Optional;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Keyword;

/** The kinds of caution, the gravest first. */
public enum Caution implements Keyword {
  CURVES_CROSS,
  UNEQUAL_CENSORING,
  FEW_ENTERED,
  FEW_CLUSTERS,
  FEW_EVENTS,
  NON_PROPORTIONAL,
  TEST_DISAGREES,
  FEW_AT_RISK,
  TIPPING,
  WORST_CASE,
  INTERACTION,
  SMALL_STRATA,
  SUBJECTS_LEFT_OUT,
  INCOHERENT_PREDICTIONS;

  public static final AnalysisName NAME = new AnalysisName("caution");

  /** One place where a caution applies. What does not single it out is empty. */
  public record Concern(
      Optional<Cause> cause,
      Optional<Level> arm,
      Optional<Variable> variable,
      Optional<Double> time) {
    static final Concern WHOLE =
        new Concern(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    static Concern of(Cause cause) {
      return new Concern(Optional.of(cause), Optional.empty(), Optional.empty(), Optional.empty());
    }

    Concern in(Level own) {
      return new Concern(cause, Optional.of(own), variable, time);
    }

    Concern by(Variable own) {
      return new Concern(cause, arm, Optional.of(own), time);
    }

    Concern at(double t) {
      return new Concern(cause, arm, variable, Optional.of(t));
    }
  }

  record Concerns(List<Concern> all) {}

  Key key() {
    return Key.of(NAME).variant(keyword());
  }

  /** None if it was not raised, or not looked for. */
  public List<Concern> concerns(Results results) {
    return results.forPlot(key(), Concerns.class).map(Concerns::all).orElse(List.of());
  }

  /** Whether it was raised for this cause, in this arm or in all. */
  public boolean raised(Results results, Cause cause, Level arm) {
    return concerns(results).stream()
        .anyMatch(one -> one.cause.equals(Optional.of(cause)) && one.arm.orElse(arm).equals(arm));
  }
}
