package org.cifra.analysis.incidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.FittedModel;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Estimate;
import org.cifra.stats.Exponential;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.cifra.stats.Workers;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.extension.TimeVaryingFit;
import org.cifra.stats.model.BaselineHazard;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.HazardInfluence;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.predict.PredictedIncidence;
import org.cifra.stats.predict.PredictionInfluence;

/** Predicts from one kind of model, with a source for each cause. */
record Predictor(AnalysisSet set, Hazard hazard, DesignMatrix design, List<Source> sources) {
  private static final String NO_FIT = "a model that it needs could not be fitted";

  /**
   * A cause's main model, and the fit to predict from, if it converged.
   *
   * @param influence empty if an effect changes with time, or there are no events
   */
  record Source(
      Cause cause,
      FittedModel constant,
      Optional<Fit> fit,
      List<BaselineHazard> hazards,
      Optional<HazardInfluence> influence) {
    static Source constant(Cause cause, FittedModel model, Regression regression) {
      Optional<Fit> fit = Optional.of(model.fit()).filter(Fit::converged);
      Optional<HazardInfluence> influence =
          fit.filter(unused -> model.events() > 0).map(regression::hazardInfluence);
      return new Source(
          cause,
          model,
          fit,
          influence.map(HazardInfluence::baselines).orElse(List.of()),
          influence);
    }

    static Source varying(Cause cause, FittedModel model, Optional<TimeVaryingFit> extended) {
      Optional<TimeVaryingFit> converged = extended.filter(one -> one.fit().converged());
      return new Source(
          cause,
          model,
          converged.map(TimeVaryingFit::fit),
          converged.map(one -> one.model().baselines(one.fit())).orElse(List.of()),
          Optional.empty());
    }
  }

  /** How the errors of an arm's prediction and of the first arm's go together. */
  record Correlation(double value) {}

  /**
   * The models' subjects, all given one arm and any profile; with the obstacle if there are no
   * curves.
   */
  private record Scenario(
      Level arm,
      List<FurtherMethods.Setting> settings,
      int[] rows,
      RegressionData subjects,
      List<StepCurve> curves,
      String obstacle) {}

  void put(Key key, List<FurtherMethods.Setting> profile, Results results) {
    // If the last subjects all had an event, the curves hold after their end.
    Outcomes outcomes = design.subjects().outcomes();
    double end =
        KaplanMeier.eventFree(outcomes).complete() ? Double.POSITIVE_INFINITY : outcomes.lastTime();
    // The cause-specific models predict together, and each Fine-Gray model by itself.
    for (List<Source> joint :
        hazard == Hazard.CAUSE_SPECIFIC
            ? List.of(sources)
            : sources.stream().map(List::of).toList()) {
      List<Scenario> scenarios =
          Workers.QUIET.map(
              set.arms().size(),
              design.data().bytesToFit() + 4L * Double.BYTES * joint.size() * outcomes.size(),
              arm -> scenario(joint, set.arms().get(arm), profile));
      for (Scenario scenario : scenarios) {
        IntStream.range(0, scenario.curves.size())
            .forEach(
                k ->
                    results.putForPlot(
                        key.cause(joint.get(k).cause).group(scenario.arm), scenario.curves.get(k)));
      }
      set.times().timepoints().forEach(t -> putAt(key.at(t), joint, scenarios, end, results));
    }
  }

  private Scenario scenario(List<Source> joint, Level arm, List<FurtherMethods.Setting> profile) {
    List<FurtherMethods.Setting> settings = new ArrayList<>(profile);
    set.treatment()
        .ifPresent(
            treatment ->
                settings.add(
                    new FurtherMethods.Setting(treatment, treatment.levels().indexOf(arm))));
    int[] rows = design.rowsFor(settings, set.endpoint().strata());
    RegressionData subjects = design.given(settings, rows);
    Optional<String> obstacle =
        rows.length == 0
            ? Optional.of(Reasons.NO_SUBJECTS)
            : joint.stream().flatMap(source -> obstacle(source, settings).stream()).findFirst();
    return new Scenario(
        arm,
        settings,
        rows,
        subjects,
        obstacle.isPresent()
            ? List.of()
            : PredictedIncidence.of(
                joint.stream().map(Source::hazards).toList(),
                subjects,
                subjects.outcomes().lastTime()),
        obstacle.orElse(""));
  }

  private void putAt(
      Key key, List<Source> joint, List<Scenario> scenarios, double end, Results results) {
    double t = key.time().orElseThrow();
    List<Source> withEvents =
        joint.stream().filter(source -> source.influence.isPresent()).toList();
    double[][] first = new double[0][];
    for (Scenario scenario : scenarios) {
      if (scenario.curves.isEmpty()
          || (Double.isFinite(end) && Times.after(t, scenario.curves.get(0).end()))) {
        joint.forEach(
            source ->
                results.put(
                    key.cause(source.cause).group(scenario.arm),
                    Interval.none(
                        scenario.curves.isEmpty() ? scenario.obstacle : Reasons.PAST_FOLLOW_UP)));
        continue;
      }
      double[][] influence = influence(withEvents, scenario, t);
      first = scenario.arm.equals(set.arms().get(0)) ? influence : first;
      for (int k = 0; k < joint.size(); k++) {
        Key own = key.cause(joint.get(k).cause).group(scenario.arm);
        int place = withEvents.indexOf(joint.get(k));
        double variance = place < 0 ? Double.NaN : Vectors.dot(influence[place], influence[place]);
        results.put(own, interval(scenario.curves.get(k).at(t), variance, joint.get(k), scenario));
        if (place >= 0 && first.length > 0) {
          results.putForPlot(
              own,
              new Correlation(
                  Vectors.dot(influence[place], first[place])
                      / Math.sqrt(variance * Vectors.dot(first[place], first[place]))));
        }
      }
    }
  }

  /** Of the independent units, as in the sandwich. */
  private double[][] influence(List<Source> models, Scenario scenario, double t) {
    if (models.isEmpty()) {
      return new double[0][];
    }
    double[][] influence =
        PredictionInfluence.of(
            models.stream().map(source -> source.influence.orElseThrow()).toList(),
            scenario.subjects,
            scenario.rows,
            t);
    int[] units = design.data().units();
    return units.length > 0
        ? Arrays.stream(influence)
            .map(own -> Vectors.sumByGroup(own, units))
            .toArray(double[][]::new)
        : influence;
  }

  private Interval interval(double risk, double variance, Source source, Scenario scenario) {
    boolean unseen =
        source.constant.events() == 0
            || scenario.settings.stream()
                .anyMatch(
                    setting ->
                        setting.variable() instanceof Variable.Categorical variable
                            && design
                                    .subjects()
                                    .at(variable, variable.levels().get((int) setting.value()))
                                    .outcomes()
                                    .count(source.cause.number())
                                == 0);
    if (!unseen && source.influence.isPresent()) {
      return Interval.logLog(risk, variance, set.confidence());
    }
    Estimate none =
        Estimate.none(
            unseen
                ? "there is no such event in the group that is predicted for"
                : "a prediction has no interval when an effect changes with time");
    return new Interval(Estimate.of(risk), none, none, none);
  }

  /**
   * Setting a variable means nothing if its effect is mixed up with another's, or was never seen.
   */
  private Optional<String> obstacle(Source source, List<FurtherMethods.Setting> settings) {
    if (source.constant.events() == 0) {
      return Optional.empty(); // The hazard is 0 for everyone.
    }
    if (source.fit.isEmpty()) {
      return Optional.of(NO_FIT);
    }
    for (FurtherMethods.Setting setting : settings) {
      if (setting.variable() instanceof Variable.Categorical variable
          && design.subjects().at(variable, variable.levels().get((int) setting.value())).size()
              == 0) {
        return Optional.of(Reasons.NO_SUBJECTS);
      }
      if (IntStream.range(0, design.terms().size())
          .anyMatch(j -> mixedUp(source.fit.get(), j, setting.variable()))) {
        return Optional.of(
            "the effect of "
                + setting.variable().label()
                + " cannot be told apart from the model's other terms");
      }
    }
    return Optional.empty();
  }

  private boolean mixedUp(Fit fit, int column, Variable variable) {
    if (!(fit.status().get(column) instanceof Fit.Aliased aliased)) {
      return false;
    }
    Set<Variable> involved =
        Stream.concat(Stream.of(column), aliased.columns().stream())
            .map(j -> design.terms().get(j).variable())
            .collect(Collectors.toSet());
    boolean occurs = Arrays.stream(design.data().columns()[column]).anyMatch(x -> x != 0);
    return occurs
        && involved.contains(variable)
        && (involved.size() > 1 || aliased.columns().isEmpty())
        && !set.endpoint().strata().contains(variable);
  }

  /** How many subjects' own predictions of the causes add up to more than 1. */
  Estimate subjectsPastOne() {
    if (sources.stream().anyMatch(source -> source.fit.isEmpty())) {
      return Estimate.none(NO_FIT);
    }
    RegressionData data = design.data();
    double[] sum = new double[data.stratum().length];
    List<int[]> strata = Rows.byGroup(data.stratum());
    for (BaselineHazard baseline :
        sources.stream().flatMap(source -> source.hazards.stream()).toList()) {
      double cumulative = baseline.cumulativeAt(set.times().lastTimepoint());
      for (int i : strata.get(baseline.stratum())) {
        sum[i] -= StrictMath.expm1(-cumulative * Exponential.of(baseline.score(data.columns(), i)));
      }
    }
    return Estimate.of((double) Arrays.stream(sum).filter(total -> total > 1).count());
  }
}
