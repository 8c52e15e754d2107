package org.cifra.report.topic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Table;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table or a forest plot of coefficients.
 *
 * @param term null for the heading over a variable's levels, and for a spline
 */
public record TermLine(String label, boolean indented, @Nullable Term term) {

  /** One row for a variable with one coefficient; otherwise a heading, and a row for each level. */
  public static List<TermLine> of(EndpointView view, List<? extends Variable> variables) {
    List<TermLine> lines = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable instanceof Variable.Categorical categorical && categorical.levels().size() > 2) {
        lines.add(
            new TermLine(
                view.terms().levelsHeading(variable, categorical.reference()), false, null));
        categorical
            .compared()
            .forEach(
                level -> lines.add(new TermLine(level.label(), true, new Term(variable, level))));
      } else if (variable.isSpline()) {
        lines.add(new TermLine(view.terms().spline(variable), false, null));
      } else {
        Term only = Term.of(List.of(variable)).get(0);
        lines.add(new TermLine(view.terms().term(only), false, only));
      }
    }
    return lines;
  }

  public <T> List<T> content(Function<Term, List<T>> ofTerm) {
    return term == null ? List.of() : ofTerm.apply(term);
  }

  public static List<Table.Line> table(
      EndpointView view, List<? extends Variable> variables, Function<Term, List<Cell>> cells) {
    return of(view, variables).stream()
        .map(line -> new Table.Line(line.label, line.indented, line.content(cells)))
        .toList();
  }
}
