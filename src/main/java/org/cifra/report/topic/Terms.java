package org.cifra.report.topic;

import java.util.Optional;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;

/** The names and phrases that the whole report shares. */
@WordsIn("terms.ftl")
public interface Terms {
  /** The headings and labels that many tables and figures have. */
  record Labels(
      String term,
      String comparison,
      String variable,
      String p,
      String chiSquare,
      String mainModel,
      String allArms,
      String eventsOfSubjects,
      String timeColumn,
      String timeAxis,
      String ratioAxis,
      String notEstimable,
      String band,
      String reference,
      String firth,
      String firthNote) {}

  Labels labels();

  /** "5 years"; in shells a timepoint is not known unless the plan gives it. */
  String timepoint(double t);

  /** The number alone. */
  String timepointNumber(double t);

  /** "Cause-specific". */
  String model(Hazard hazard);

  /** "Cause-specific model". */
  String modelHeading(Hazard hazard);

  /** "csHR". */
  String ratio(Hazard hazard);

  /** "csHR (95% CI)". */
  String ratioHeading(Hazard hazard);

  /** "Levamisole vs Observation". */
  String versus(Term it);

  /** "Age, per 10", "Sex: Male vs Female". */
  String term(Term it);

  /** What heads the rows of a variable's levels. */
  String levelsHeading(Variable variable, Level reference);

  /** Stands in a table of ratios. */
  String spline(Variable variable);

  String favours(Level arm);

  String armHeading(Level arm, Estimate subjects);

  /** The population and N. */
  String population(Estimate subjects);

  String captionTitle(String title);

  String captionSubjects(Estimate subjects, Optional<Estimate> complete);

  /** A footnote. */
  String notEstimable(String reason);
}
