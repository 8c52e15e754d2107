package org.cifra.analysis;

import java.util.List;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Rows;
import org.cifra.stats.model.Fit;

/** A model's estimates: an effect for each term. It holds no subject's data. */
public record FittedModel(
    List<Term> terms, List<Effect> effects, Fit fit, int subjects, int events) {

  public Effect effect(Term term) {
    return effects.get(terms.indexOf(term));
  }

  /** The columns of these variables that have an estimate. */
  public int[] estimated(List<Variable> variables) {
    return Rows.where(
        terms.size(),
        j -> variables.contains(terms.get(j).variable()) && effects.get(j).coefficient().exists());
  }

  public Estimate logLikelihood() {
    if (events == 0) {
      return Estimate.none(Reasons.NO_EVENTS);
    }
    return fit.converged()
        ? Estimate.of(fit.logLikelihood())
        : Estimate.none("the likelihood has no maximum");
  }

  /** Puts each ratio under the key. */
  public void putEffects(Key key, Results results) {
    terms.stream()
        .filter(Term::hasRatio)
        .forEach(term -> results.put(key.term(term), effect(term)));
  }
}
