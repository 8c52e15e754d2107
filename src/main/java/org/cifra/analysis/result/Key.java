package org.cifra.analysis.result;

import java.util.OptionalDouble;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;

/** What a result is about, within an endpoint. A part that does not apply is empty. */
public record Key(
    String subset,
    AnalysisName analysis,
    String variant,
    String cause,
    String group,
    String term,
    OptionalDouble time) {

  public static Key of(AnalysisName analysis) {
    return new Key("", analysis, "", "", "", "", OptionalDouble.empty());
  }

  /** A subgroup, or a profile. */
  public Key within(String name) {
    return new Key(name, analysis, variant, cause, group, term, time);
  }

  /** The same thing, as another analysis sees it. */
  public Key by(AnalysisName other) {
    return new Key(subset, other, variant, cause, group, term, time);
  }

  public Key variant(String name) {
    return new Key(subset, analysis, name, cause, group, term, time);
  }

  public Key cause(Cause of) {
    return new Key(subset, analysis, variant, of.id(), group, term, time);
  }

  /** The subjects who had no event. */
  public Key censored() {
    return new Key(subset, analysis, variant, "censored", group, term, time);
  }

  public Key group(Level arm) {
    return new Key(subset, analysis, variant, cause, arm.code(), term, time);
  }

  /** One coefficient, or one level. */
  public Key term(Term of) {
    return new Key(subset, analysis, variant, cause, group, of.name(), time);
  }

  /** A variable as a whole. */
  public Key term(Variable of) {
    return new Key(subset, analysis, variant, cause, group, of.name(), time);
  }

  /** One aspect of the term, such as its functional form. */
  public Key aspect(String name) {
    return new Key(subset, analysis, variant, cause, group, term + ":" + name, time);
  }

  public Key at(double t) {
    return new Key(subset, analysis, variant, cause, group, term, OptionalDouble.of(t));
  }
}
