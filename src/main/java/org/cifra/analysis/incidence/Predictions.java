package org.cifra.analysis.incidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.FittedModel;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.Models;
import org.cifra.analysis.hazards.TimeVaryingEffects;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Estimate;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.curve.KaplanMeier;
import org.cifra.stats.curve.StepCurve;
import org.cifra.stats.extension.TimeVaryingFit;
import org.cifra.stats.model.BaselineHazard;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.predict.PredictedIncidence;
import org.jspecify.annotations.Nullable;

/**
 * The incidence that the models predict, averaged over the main model's subjects with all of them
 * given one arm; and likewise with the values of a profile.
 */
public final class Predictions implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("predicted-cif");

  /** How far the Fine-Gray predictions of the causes add up, at the last timepoint. */
  public static final Key SUMS = key(Hazard.SUBDISTRIBUTION);

  private static final String NO_FIT = "a model that it needs could not be fitted";

  /** A cause's main model, and the fit to predict from, if it converged. */
  private record Source(FittedModel constant, Optional<Fit> fit, List<BaselineHazard> hazards) {}

  public static Key key(Hazard hazard) {
    return Key.of(NAME).variant(hazard.model().keyword());
  }

  public static Key key(Hazard hazard, FurtherMethods.CovariateProfile profile) {
    return key(hazard).within("profile=" + profile.id());
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return ModelSpec.main(set).isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    ModelSpec main = ModelSpec.main(set).orElseThrow();
    DesignMatrix design = models.design(main);
    boolean complete = KaplanMeier.eventFree(design.subjects().outcomes()).complete();
    for (Hazard hazard : Hazard.of(set)) {
      List<Source> sources = new ArrayList<>();
      for (Cause cause : set.causes()) {
        FittedModel model = models.fit(hazard, main, cause);
        sources.add(
            source(
                model,
                Optional.of(model.fit()),
                fit -> models.regression(hazard, design, cause).baselines(fit)));
      }
      Predictor predictor = new Predictor(set, hazard, design, complete, sources);
      predictor.put(key(hazard), List.of(), results);
      set.endpoint()
          .further()
          .profiles()
          .forEach(profile -> predictor.put(key(hazard, profile), profile.settings(), results));
      if (hazard == Hazard.SUBDISTRIBUTION) {
        results.put(
            SUMS.at(set.times().lastTimepoint()), "subjects-past-one", predictor.subjectsPastOne());
      }
      for (FurtherMethods.TimeVarying entry : TimeVaryingEffects.fitted(set, results)) {
        List<Source> extended = new ArrayList<>();
        for (Cause cause : set.causes()) {
          Optional<TimeVaryingFit> varying = models.extend(hazard, entry, cause).fit();
          extended.add(
              source(
                  models.fit(hazard, main, cause),
                  varying.map(TimeVaryingFit::fit),
                  fit -> varying.orElseThrow().model().baselines(fit)));
        }
        new Predictor(set, hazard, design, complete, extended)
            .put(key(hazard).term(entry.variable()), List.of(), results);
      }
    }
  }

  private static Source source(
      FittedModel constant, Optional<Fit> fit, Function<Fit, List<BaselineHazard>> hazards) {
    Optional<Fit> converged = fit.filter(Fit::converged);
    return new Source(constant, converged, converged.map(hazards).orElse(List.of()));
  }

  /** If complete, the last subjects all had an event, so the curves hold after their end. */
  private record Predictor(
      AnalysisSet set, Hazard hazard, DesignMatrix design, boolean complete, List<Source> sources) {

    void put(Key key, List<FurtherMethods.Setting> profile, Results results) {
      for (Level arm : set.arms()) {
        List<FurtherMethods.Setting> settings = new ArrayList<>(profile);
        set.treatment()
            .ifPresent(
                treatment ->
                    settings.add(
                        new FurtherMethods.Setting(treatment, treatment.levels().indexOf(arm))));
        RegressionData subjects = design.given(settings, set.endpoint().strata());
        // The cause-specific models predict together, and each Fine-Gray model by itself.
        List<List<Source>> together =
            hazard == Hazard.CAUSE_SPECIFIC
                ? List.of(sources)
                : sources.stream().map(List::of).toList();
        int next = 0;
        for (List<Source> joint : together) {
          Optional<String> obstacle =
              subjects.stratum().length == 0
                  ? Optional.of(Reasons.NO_SUBJECTS)
                  : joint.stream()
                      .flatMap(source -> obstacle(source, settings).stream())
                      .findFirst();
          List<StepCurve> curves =
              obstacle.isPresent()
                  ? List.of()
                  : PredictedIncidence.of(
                      joint.stream().map(Source::hazards).toList(),
                      subjects,
                      subjects.outcomes().lastTime());
          for (int k = 0; k < joint.size(); k++) {
            put(
                key.cause(set.causes().get(next++)).group(arm),
                obstacle.isPresent() ? null : curves.get(k),
                obstacle.orElse(""),
                results);
          }
        }
      }
    }

    private void put(Key key, @Nullable StepCurve curve, String obstacle, Results results) {

      for (double t : set.times().timepoints()) {
        boolean known = curve != null && (complete || !Times.after(t, curve.end()));
        results.put(
            key.at(t),
            "estimate",
            curve != null && known
                ? Estimate.of(curve.at(t))
                : Estimate.none(curve == null ? obstacle : Reasons.PAST_FOLLOW_UP));
      }
      if (curve != null) {
        results.putForPlot(key, curve);
      }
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
          sum[i] -=
              StrictMath.expm1(-cumulative * StrictMath.exp(baseline.score(data.columns(), i)));
        }
      }
      return Estimate.of((double) Arrays.stream(sum).filter(total -> total > 1).count());
    }
  }
}
