package org.cifra.analysis.dependence;

import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Outcomes;
import org.cifra.stats.curve.NetRisk;
import org.cifra.stats.curve.StepCurve;

/** The risk of each cause were the others removed, under Clayton copulas. */
public final class CopulaRisks implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("copula");

  public static Key key(Dependence.Step tau) {
    return Key.of(NAME).variant("tau=" + tau.text());
  }

  /** The plan's values of tau, after independence. */
  public static List<Dependence.Step> taus(AnalysisSet set) {
    List<Dependence.Step> planned = set.endpoint().dependence().tau();
    return planned.stream().anyMatch(tau -> tau.value() == 0)
        ? planned
        : Stream.concat(Stream.of(new Dependence.Step("0", 0)), planned.stream()).toList();
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.endpoint().hasCompetingCauses();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    for (Cause cause : set.causes()) {
      for (Level arm : set.arms()) {
        Outcomes outcomes = set.subjects(arm).outcomes();
        for (Dependence.Step tau : taus(set)) {
          Key key = key(tau).cause(cause).group(arm);
          StepCurve risk = NetRisk.of(outcomes, cause.number(), tau.value());
          results.putForPlot(key, risk);
          for (double t : set.times().timepoints()) {
            results.put(key.at(t), "estimate", Curves.whereKnown(risk, key, t, results));
          }
        }
      }
    }
  }
}
