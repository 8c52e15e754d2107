package org.cifra.analysis.hazards;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.FittedModel;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;

/**
 * Counts the values that were filled in, and fits the main models to the subjects who needed none.
 */
public final class CompleteCases implements Analysis.OfEndpoint {
  public static final Key FILLED = Key.of(Subjects.NAME).variant("filled-in");
  public static final Key COMPLETE = Key.of(Subjects.NAME).variant("complete-case");

  public static Key key(Hazard hazard, Cause cause) {
    return Key.of(hazard.model()).variant("complete-case").cause(cause);
  }

  /** Those of the main model that have a rule for missing values. */
  public static List<Variable> filled(AnalysisSet set) {
    return Stream.concat(set.endpoint().adjust().stream(), set.endpoint().strata().stream())
        .filter(variable -> variable.missing() != Variable.Missing.LEFT_OUT)
        .distinct()
        .toList();
  }

  @Override
  public AnalysisName name() {
    return Hazard.CAUSE_SPECIFIC.model();
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return !filled(set).isEmpty() && ModelSpec.main(set).isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    filled(set)
        .forEach(
            variable ->
                results.put(
                    FILLED.term(variable),
                    "n",
                    set.cohort().values(variable.asRecorded()).missingCount()
                        - set.cohort().values(variable).missingCount()));
    DesignMatrix design =
        DesignMatrix.of(
            set.cohort().complete(filled(set).stream().map(Variable::asRecorded).toList()),
            set.mainVariables(),
            set.endpoint().strata());
    results.put(COMPLETE, "n", design.subjects().size());
    for (Hazard hazard : Hazard.of(set)) {
      for (Cause cause : set.causes()) {
        FittedModel model = models.fit(hazard, design, cause);
        model.putEffects(key(hazard, cause), results);
        results.put(key(hazard, cause), "n", model.subjects());
        results.put(key(hazard, cause), "events", model.events());
      }
    }
  }
}
