package org.cifra.analysis.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.Rates;
import org.cifra.analysis.incidence.RiskContrasts;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.data.AdverseEvents;
import org.cifra.plan.Methods;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Effect;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.compare.Newcombe;
import org.cifra.stats.compare.RiskContrast;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;

/** The two-cause analysis of one group of adverse events. */
final class FirstSuchEvent {
  /** A model needs so many subjects with the cause in every arm. */
  private static final int LEAST_FOR_MODELS = 5;

  private static final List<Cause> CAUSES =
      List.of(AdverseEventRisks.EVENT, AdverseEventRisks.COMPETING);

  private final AnalysisSet set;
  private final AdverseEvents events;
  private final double at;

  /** Everyone's follow-up had they no such event, with a column for each arm that is compared. */
  private final RegressionData without;

  private final int[] arm;

  FirstSuchEvent(AnalysisSet set, AdverseEvents events, double at) {
    this.set = set;
    this.events = events;
    this.at = at;
    RegressionData data =
        DesignMatrix.of(set.cohort(), set.plan().withTreatment(List.of()), List.of()).data();
    Outcomes pooled =
        data.outcomes()
            .recode(
                cause -> cause == Outcomes.CENSORED ? cause : AdverseEventRisks.COMPETING.number());
    without = data.endedAs(pooled.time(), pooled.cause());
    arm = set.treatment().map(set.cohort()::levels).orElse(new int[pooled.size()]);
  }

  Results of(AdverseEvents.Group group) {
    double[] time = without.outcomes().time().clone();
    int[] cause = without.outcomes().cause().clone();
    int[] records = new int[set.arms().size()];
    for (int event : group.events()) {
      int subject = events.subject()[event];
      time[subject] =
          Math.min(time[subject], Times.nearest(without.outcomes().time(), events.onset()[event]));
      cause[subject] = AdverseEventRisks.EVENT.number();
      records[arm[subject]]++;
    }
    int[] order = Times.order(time);
    RegressionData data =
        new RegressionData(
                without.outcomes().endedAs(time, cause), without.columns(), without.stratum())
            .select(order);
    int[] ownArm = Rows.pick(arm, order);
    List<Outcomes> byArm =
        IntStream.range(0, records.length)
            .mapToObj(a -> data.outcomes().select(Rows.equalTo(ownArm, a)))
            .toList();

    Results results = new Results();
    IntStream.range(0, records.length)
        .forEach(
            a ->
                results.put(
                    Subjects.EVENTS
                        .within(group.subset())
                        .cause(AdverseEventRisks.EVENT)
                        .group(set.arms().get(a)),
                    "records",
                    records[a]));
    for (Cause one : CAUSES) {
      putRisks(group, one, byArm, results);
    }
    IntFunction<Regression> fineGray =
        Regression.fineGray(
            data,
            set.plan().methods().censoringWeights() == Methods.CensoringWeights.BY_ARM
                ? ownArm
                : data.stratum());
    // The competing cause is modelled beside the event, and only then.
    CAUSES.stream()
        .takeWhile(
            one ->
                set.treatment().isPresent()
                    && byArm.stream().allMatch(own -> own.count(one.number()) >= LEAST_FOR_MODELS))
        .forEach(one -> putModels(group, one, data, fineGray, results));
    return results;
  }

  private void putRisks(
      AdverseEvents.Group group, Cause cause, List<Outcomes> byArm, Results results) {
    UnaryOperator<Key> own = key -> key.within(group.subset()).cause(cause);
    List<Newcombe.Risk> risks = new ArrayList<>();
    for (Outcomes outcomes : byArm) {
      Level level = set.arms().get(risks.size());
      Subjects.putShare(
          results,
          own.apply(Subjects.EVENTS).group(level),
          outcomes.count(cause.number()),
          outcomes.size());
      Rates.put(set, own.apply(Rates.KEY).group(level), outcomes, cause, results);
      ProbabilityCurve curve = Curves.incidence(set, outcomes, cause);
      Interval risk =
          outcomes.size() == 0
              ? Interval.none(Reasons.NO_SUBJECTS)
              : curve.at(at, set.confidence());
      results.put(own.apply(Curves.INCIDENCE).group(level).at(at), risk);
      risks.add(new Newcombe.Risk(risk, outcomes.size()));
      if (group.kind() == AdverseEvents.Kind.ANY || group.kind() == AdverseEvents.Kind.SET) {
        results.putForPlot(own.apply(Curves.INCIDENCE).group(level), curve.estimate());
      }
    }
    for (int a = 1; a < risks.size(); a++) {
      results.putLimits(
          own.apply(RiskContrasts.key(RiskContrast.DIFFERENCE))
              .term(set.comparisons().get(a - 1))
              .at(at),
          Newcombe.difference(risks.get(a), risks.get(0), set.confidence()));
    }
  }

  private void putModels(
      AdverseEvents.Group group,
      Cause cause,
      RegressionData data,
      IntFunction<Regression> fineGray,
      Results results) {
    for (Hazard hazard : Hazard.values()) {
      Fit fit =
          (hazard == Hazard.CAUSE_SPECIFIC
                  ? Regression.cox(data, cause.number(), Models.ties(set.plan().methods()))
                  : fineGray.apply(cause.number()))
              .fit();
      for (int j = 0; j < set.comparisons().size(); j++) {
        results.put(
            Key.of(hazard.model())
                .within(group.subset())
                .variant("unadjusted")
                .cause(cause)
                .term(set.comparisons().get(j)),
            fit.estimated(j)
                ? Effect.wald(fit.coefficients()[j], fit.standardError(j), set.confidence())
                : Effect.none("the likelihood has no maximum"));
      }
    }
  }
}
