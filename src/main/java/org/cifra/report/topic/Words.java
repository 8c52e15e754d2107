package org.cifra.report.topic;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Term;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.stats.Estimate;

/** The names and phrases that the whole report shares. */
public final class Words {
  private Words() {}

  /** "a", "a and b", "a, b and c"; with semicolons if an item holds a comma. */
  public static String list(List<String> items) {
    if (items.size() < 2) {
      return String.join("", items);
    }
    boolean commas = items.stream().anyMatch(item -> item.contains(","));
    return String.join(commas ? "; " : ", ", items.subList(0, items.size() - 1))
        + (commas ? "; and " : " and ")
        + items.get(items.size() - 1);
  }

  public static String labels(List<? extends Variable> variables) {
    return list(variables.stream().map(Variable::label).toList());
  }

  /** "1 event", "3 events". */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String count(Estimate count, String noun) {
    return Display.of(count, Display::count)
        + " "
        + noun
        + (count.orNaN() == 1 && count.row() != Estimate.PLACEHOLDER ? "" : "s");
  }

  /**
   * What follows the 1 or the 0 of the first arm. Under a mask that arm need not be the reference.
   */
  public static Cell firstArm(AnalysisSet scope, String value) {
    return new Cell(value, scope.plan().masked() ? "" : " (reference)", "");
  }

  /** The arm that the others are compared with, by its role or, under a mask, by its letter. */
  public static String reference(AnalysisSet scope) {
    return scope.plan().masked() ? scope.arms().get(0).label() : "the reference arm";
  }

  /** "5 years", "1 year". */
  public static String time(AnalysisSet scope, double t) {
    return time(scope.endpoint(), t);
  }

  /** The same for a timepoint, which in shells is not known unless the plan gives it. */
  public static String timepoint(AnalysisSet scope, double t) {
    return unplanned(scope) ? "x " + scope.endpoint().time().report().keyword() : time(scope, t);
  }

  /** The number alone. */
  public static String timepointNumber(AnalysisSet scope, double t) {
    return unplanned(scope) ? "x" : Decimals.plain(t);
  }

  private static boolean unplanned(AnalysisSet scope) {
    return scope.plan().shells() && scope.endpoint().timepoints().isEmpty();
  }

  public static String time(Endpoint endpoint, double t) {
    String unit = endpoint.time().report().keyword();
    return Decimals.plain(t) + " " + (t == 1 ? unit.substring(0, unit.length() - 1) : unit);
  }

  public static String timeAxis(AnalysisSet scope) {
    return "Time (" + scope.endpoint().time().report().keyword() + ")";
  }

  /** "95% CI". */
  public static String ci(AnalysisSet scope) {
    return Display.level(scope.confidence().level()) + "\u00a0CI";
  }

  /** The significance level, such as "0.05". */
  public static String alpha(AnalysisSet scope) {
    return BigDecimal.ONE.subtract(BigDecimal.valueOf(scope.confidence().level())).toPlainString();
  }

  /** "csHR" or "sHR"; "HR" where there are no competing causes. */
  public static String ratio(AnalysisSet scope, Hazard hazard) {
    if (!scope.endpoint().hasCompetingCauses()) {
      return "HR";
    }
    return hazard == Hazard.CAUSE_SPECIFIC ? "csHR" : "sHR";
  }

  public static String ratioHeading(AnalysisSet scope, Hazard hazard) {
    return ratio(scope, hazard) + " (" + ci(scope) + ")";
  }

  public static String model(AnalysisSet scope, Hazard hazard) {
    if (!scope.endpoint().hasCompetingCauses()) {
      return "Cox";
    }
    return hazard == Hazard.CAUSE_SPECIFIC ? "Cause-specific" : "Fine–Gray";
  }

  public static String armTest(Hazard hazard) {
    return hazard == Hazard.CAUSE_SPECIFIC ? "Log-rank" : "Gray";
  }

  public static String abbreviations(AnalysisSet scope) {
    return scope.endpoint().hasCompetingCauses()
        ? "CI, confidence interval; csHR, cause-specific hazard ratio (Cox); sHR, subdistribution"
            + " hazard ratio (Fine–Gray)."
        : "CI, confidence interval; HR, hazard ratio (Cox).";
  }

  /** Such as " Stratified by Sex."; empty without strata. */
  public static String stratified(AnalysisSet scope) {
    return scope.endpoint().strata().isEmpty()
        ? ""
        : " Stratified by " + labels(scope.endpoint().strata()) + ".";
  }

  /** "Levamisole vs Observation". */
  public static String versus(Term term) {
    return requireNonNull(term.level()).label()
        + " vs "
        + ((Variable.Categorical) term.variable()).reference().label();
  }

  /** "Age, per 10", "Sex: Male vs Female". */
  public static String term(Term term) {
    if (term.variable() instanceof Variable.Numeric numeric) {
      return numeric.label()
          + ", per "
          + (numeric.per() == 1 ? "unit" : Decimals.plain(numeric.per()));
    }
    return term.variable().label()
        + ": "
        + (term.variable() instanceof Variable.Onset ? "after vs before" : versus(term));
  }
}
