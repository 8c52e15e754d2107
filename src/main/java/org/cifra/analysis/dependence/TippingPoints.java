package org.cifra.analysis.dependence;

import java.util.List;
import java.util.function.Function;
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
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.impute.Pooled;
import org.cifra.stats.impute.Refits;
import org.cifra.stats.impute.Tipping;

/** The treatment's ratio over a grid of departures from independence. */
public final class TippingPoints implements Analysis.OfEndpoint {
  /** Those with a competing event could have gone on to have the cause. */
  public static final TippingPoints COMPETING = new TippingPoints("tipping");

  /**
   * Those censored with an informative code, or by a hypothetical strategy, could have gone on to
   * have any cause.
   */
  public static final TippingPoints CENSORING = new TippingPoints("tipping-censoring");

  private final String keyword;

  private TippingPoints(String keyword) {
    this.keyword = keyword;
  }

  /** The key of what holds for a cause's whole map. */
  public Key key(Cause cause) {
    return Key.of(name()).cause(cause);
  }

  public Key key(Cause cause, Dependence.Step reference, Dependence.Step others) {
    return key(cause).variant("delta=" + reference.text() + "/" + others.text());
  }

  @Override
  public AnalysisName name() {
    return new AnalysisName(keyword);
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return (this == COMPETING
            ? set.endpoint().hasCompetingCauses()
            : set.endpoint().hasInformativeCensoring())
        && set.treatment().isPresent()
        && !set.endpoint().dependence().deltas().isEmpty();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    List<Dependence.Step> deltas = set.endpoint().dependence().deltas();
    List<Tipping.Deltas> grid =
        deltas.stream()
            .flatMap(
                reference ->
                    deltas.stream()
                        .map(others -> new Tipping.Deltas(reference.value(), others.value())))
            .toList();
    DesignMatrix design = models.canonicalDesign();
    List<Term> arms = set.comparisons();
    for (Cause cause : set.causes()) {
      FittedModel main =
          models.fit(Hazard.CAUSE_SPECIFIC, ModelSpec.main(set).orElseThrow(), cause);
      Tipping tipping = tipping(set, design, cause, models::refits);
      boolean anyRatio = arms.stream().anyMatch(term -> main.effect(term).coefficient().exists());
      Tipping.Result map =
          anyRatio
              ? tipping.run(
                  grid,
                  arms.stream().map(main::effect).toList(),
                  set.seeds(keyword, cause),
                  models.workers(cause))
              : new Tipping.Result(List.of(), 0);
      results.put(key(cause), "imputed", tipping.open().length);
      results.put(key(cause), "redrawn", map.redrawn());
      for (int cell = 0; cell < grid.size(); cell++) {
        Key key = key(cause, deltas.get(cell / deltas.size()), deltas.get(cell % deltas.size()));
        for (int j = 0; j < arms.size(); j++) {
          results.put(
              key.term(arms.get(j)),
              main.effect(arms.get(j)).coefficient() instanceof Estimate.NotEstimable none
                  ? Pooled.none(none.reason())
                  : map.effects().get(cell).get(j));
        }
      }
    }
  }

  private Tipping tipping(
      AnalysisSet set, DesignMatrix design, Cause cause, Function<Cause, Refits> refits) {
    Outcomes seen = design.subjects().outcomes();
    int[] arm = design.subjects().levels(set.treatment().orElseThrow());
    int[] open =
        Rows.where(
            seen.size(),
            i ->
                this == COMPETING
                    ? seen.competed(i, cause.number())
                    : design.subjects().informative(i));
    // The cause at hand comes first, and so takes a tie, as an event does against censoring.
    List<Tipping.Imputed> imputed =
        Stream.concat(
                Stream.of(cause),
                this == COMPETING ? Stream.<Cause>empty() : set.endpoint().causes().stream())
            .distinct()
            .map(one -> new Tipping.Imputed(one.number(), refits.apply(one).main()))
            .toList();
    return new Tipping(refits.apply(cause), open, arm, imputed);
  }
}
