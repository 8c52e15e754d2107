package org.cifra.analysis.hazards;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.model.Episodes;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;

/** The main cause-specific model, plus the internal covariates as they change during follow-up. */
public final class TimeDependent implements Analysis.OfEndpoint {
  public static final Key KEY = Key.of(Hazard.CAUSE_SPECIFIC.model()).variant("time-dependent");

  /** The model's variables; none if the plan asks for no such model. */
  public static List<Variable> variables(AnalysisSet set) {
    List<Variable.Onset> onsets = set.endpoint().further().timeDependent();
    return onsets.isEmpty()
        ? List.of()
        : Stream.concat(set.mainVariables().stream(), onsets.stream()).toList();
  }

  @Override
  public AnalysisName name() {
    return Hazard.CAUSE_SPECIFIC.model();
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return !variables(set).isEmpty();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    DesignMatrix fixed =
        DesignMatrix.of(set.cohort(), set.mainVariables(), set.endpoint().strata());
    RegressionData episodes =
        Episodes.of(
            fixed.data(),
            set.endpoint().further().timeDependent().stream()
                .map(fixed.subjects()::numbers)
                .toList());
    DesignMatrix design =
        new DesignMatrix(fixed.subjects(), Term.of(variables(set)), episodes, fixed.stratified());
    for (Cause cause : set.causes()) {
      models
          .describe(design, cause, Regression.cox(episodes, cause.number(), models.ties()).fit())
          .putEffects(KEY.cause(cause), results);
    }
  }
}
