package org.cifra.analysis.incidence;

import java.util.List;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.stats.compare.GroupTest;

/** The test of the arms' conditional probabilities: without strata, and with any that there are. */
public final class PepeMoriTest implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("pepe-mori");
  public static final Key KEY = Key.of(NAME);
  public static final Key STRATIFIED = KEY.variant("stratified");

  public static List<Key> keys(AnalysisSet set) {
    return set.endpoint().strata().isEmpty() ? List.of(KEY) : List.of(KEY, STRATIFIED);
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.endpoint().hasCompetingCauses() && set.treatment().isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Cause cause : set.causes()) {
      for (Key key : keys(set)) {
        ArmTest.put(
            GroupTest.PEPE_MORI,
            set,
            key.equals(KEY) ? List.of() : set.endpoint().strata(),
            cause,
            key.cause(cause),
            results);
      }
    }
  }
}
