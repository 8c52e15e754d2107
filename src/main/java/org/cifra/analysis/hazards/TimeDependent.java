package org.cifra.analysis.hazards;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.model.Episodes;
import org.cifra.stats.model.Regression;

/** The main cause-specific model, plus the internal covariates as they change during follow-up. */
public final class TimeDependent implements Analysis {
  public static final Key KEY = Key.of(AnalysisName.CAUSE_SPECIFIC).variant("time-dependent");

  /** The model's variables; none if the plan asks for no such model. */
  public static List<Variable> variables(AnalysisSet scope) {
    List<Variable.Onset> onsets = scope.endpoint().further().timeDependent();
    return onsets.isEmpty()
        ? List.of()
        : Stream.concat(scope.mainVariables().stream(), onsets.stream()).toList();
  }

  @Override
  public void run(AnalysisSet scope, Models models, Results results) {
    if (variables(scope).isEmpty()) {
      return;
    }
    DesignMatrix fixed =
        DesignMatrix.of(scope.cohort(), scope.mainVariables(), scope.endpoint().strata());
    Episodes episodes =
        Episodes.of(
            fixed.data(),
            scope.endpoint().further().timeDependent().stream()
                .map(fixed.subjects()::numbers)
                .toList());
    DesignMatrix design =
        new DesignMatrix(
            fixed.subjects(), Term.of(variables(scope)), episodes.data(), fixed.stratified());
    for (Cause cause : scope.causes()) {
      models
          .describe(design, cause, Regression.cox(episodes, cause.number(), models.ties()).fit())
          .putEffects(KEY.cause(cause), results);
    }
  }
}
