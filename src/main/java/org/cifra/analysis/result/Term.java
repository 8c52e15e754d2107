package org.cifra.analysis.result;

import java.util.ArrayList;
import java.util.List;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.jspecify.annotations.Nullable;

/** A coefficient of a model: a numeric covariate, or one level against the reference. */
public record Term(Variable variable, @Nullable Level level) {

  /** The coefficients of these variables, in order. */
  public static List<Term> of(List<? extends Variable> variables) {
    List<Term> terms = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable instanceof Variable.Categorical categorical) {
        categorical.compared().forEach(level -> terms.add(new Term(variable, level)));
      } else {
        terms.add(new Term(variable, null));
      }
    }
    return terms;
  }

  /** As in results.csv: "age", "rx=Lev". */
  public String name() {
    return level == null ? variable.name() : variable.name() + "=" + level.code();
  }

  /** As a reader knows it: "Age", "Treatment: Levamisole". */
  public String label() {
    return level == null ? variable.label() : variable.label() + ": " + level.label();
  }
}
