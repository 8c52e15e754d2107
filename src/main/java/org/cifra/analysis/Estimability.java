package org.cifra.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Outcomes;
import org.cifra.stats.model.Fit;

/** Decides whether a coefficient answers its question, and says in the trial's terms why not. */
record Estimability(DesignMatrix design, Cause cause, int events, Fit fit) {

  /** The reason why the term has no estimate, if it has none. */
  Optional<String> obstacle(int column) {
    if (design.subjects().size() == 0) {
      return Optional.of("no subject has a value for every variable of the model");
    }
    if (events == 0) {
      return Optional.of(Reasons.NO_EVENTS);
    }
    if (fit.estimated(column) && !lostReference(column)) {
      // With a handful of events every subject's influence, and so the sandwich, can be 0.
      boolean degenerate =
          !(fit.covariance()[column][column] > 1e-12 * fit.inverseInformation()[column][column]);
      return Optional.of("too few events to estimate the variance").filter(unused -> degenerate);
    }
    return Optional.of(
        emptyLevel(design.terms().get(column)).orElseGet(() -> fromLikelihood(column)));
  }

  /**
   * Whether another level of the variable was set aside as a combination that includes this one.
   * This coefficient would then compare with that level, and not with the reference.
   */
  private boolean lostReference(int column) {
    Variable variable = design.terms().get(column).variable();
    return IntStream.range(0, design.terms().size())
        .filter(j -> design.terms().get(j).variable().equals(variable))
        .anyMatch(
            j ->
                fit.status().get(j) instanceof Fit.Aliased aliased
                    && aliased.columns().contains(column));
  }

  private Optional<String> emptyLevel(Term term) {
    Level own = term.level();
    if (own == null || !(term.variable() instanceof Variable.Categorical variable)) {
      return Optional.empty();
    }
    for (Level level : List.of(own, variable.reference())) {
      Outcomes outcomes = design.subjects().at(variable, level).outcomes();
      String which = "in the group “" + level.label() + "” (" + variable.label() + ")";
      if (outcomes.size() == 0) {
        return Optional.of("the model has no subject " + which);
      }
      if (outcomes.count(cause.number()) == 0) {
        return Optional.of("there is no such event " + which);
      }
    }
    return Optional.empty();
  }

  private String fromLikelihood(int column) {
    Fit.Status status = fit.status().get(column);
    if (status instanceof Fit.Aliased aliased) {
      String others =
          aliased.columns().stream()
              .map(j -> design.terms().get(j).label())
              .collect(Collectors.joining("; "));
      return others.isEmpty()
          ? "the term does not vary among those at risk"
              + (design.stratified() ? " within strata" : "")
          : "the term is a combination of earlier terms (" + others + ")";
    }
    return status instanceof Fit.Unbounded
        ? "the likelihood has no maximum, as the model's terms separate the few events from the"
            + " other subjects"
        : "the first level cannot be told apart from the model's other terms";
  }
}
