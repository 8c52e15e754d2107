package org.cifra.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A coefficient of a model: a numeric covariate, one level against the reference, or a piece of a
 * spline.
 *
 * @param piece from 1; 0 unless it is of a spline
 */
public record Term(Variable variable, @Nullable Level level, int piece) {
  public Term(Variable variable, @Nullable Level level) {
    this(variable, level, 0);
  }

  /** A piece of a spline means nothing by itself. */
  public boolean hasRatio() {
    return piece == 0;
  }

  /** The coefficients of these variables, in order. */
  public static List<Term> of(List<? extends Variable> variables) {
    List<Term> terms = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable instanceof Variable.Categorical categorical) {
        categorical.compared().forEach(level -> terms.add(new Term(variable, level)));
      } else if (variable instanceof Variable.Numeric numeric && numeric.isSpline()) {
        IntStream.range(1, numeric.knots().count())
            .forEach(piece -> terms.add(new Term(variable, null, piece)));
      } else {
        terms.add(new Term(variable, null));
      }
    }
    return terms;
  }

  /** As in results.csv: "age", "rx=Lev". */
  public String name() {
    return level == null
        ? variable.name() + (hasRatio() ? "" : ":piece=" + piece)
        : variable.name() + "=" + level.code();
  }

  /** As a reader knows it: "Age", "Treatment: Levamisole". */
  public String label() {
    return level == null ? variable.label() : variable.label() + ": " + level.label();
  }
}
