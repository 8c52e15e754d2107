package org.cifra.analysis.hazards;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Cholesky;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Outcomes;
import org.cifra.stats.extension.Stacking;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.residual.ProportionalHazards;

/** The main cause-specific models of all the causes as one model (Lunn and McNeil 1995). */
public final class LunnMcNeil implements Analysis.OfEndpoint {
  public static final AnalysisName NAME = new AnalysisName("lunn-mcneil");
  public static final Key BY_CAUSE = Key.of(NAME).variant("by-cause");
  public static final Key CONTRAST = BY_CAUSE.variant("contrast");
  public static final Key COMMON = BY_CAUSE.variant("common");
  public static final Key UNSTRATIFIED = BY_CAUSE.variant("unstratified");

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.endpoint().hasCompetingCauses() && ModelSpec.main(set).isPresent();
  }

  @Override
  public void run(AnalysisSet set, Models models, Results results) {
    ModelSpec main = ModelSpec.main(set).orElseThrow();
    Function<Cause, FittedModel> own = cause -> models.fit(Hazard.CAUSE_SPECIFIC, main, cause);
    List<FittedModel> primaryFirst = set.causes().stream().map(own).toList();
    for (Cause cause : set.causes()) {
      own.apply(cause).putEffects(BY_CAUSE.cause(cause), results);
      if (!cause.equals(set.endpoint().primary())) {
        main.terms().stream()
            .filter(Term::hasRatio)
            .forEach(
                term ->
                    results.put(
                        CONTRAST.cause(cause).term(term),
                        contrast(
                            own.apply(cause).effect(term),
                            primaryFirst.get(0).effect(term),
                            set.confidence())));
      }
    }
    main.variables()
        .forEach(
            variable ->
                results.put(CONTRAST.term(variable), sameForAllCauses(primaryFirst, variable)));
    DesignMatrix design = models.design(main);
    putCommon(set, models, design, primaryFirst, results);
    putUnstratified(set, models, design, own, results);
  }

  /** The causes' likelihoods are separate factors, so their estimates are independent. */
  private static Effect contrast(Effect own, Effect primary, Confidence confidence) {
    for (Effect effect : List.of(own, primary)) {
      if (!effect.coefficient().exists()) {
        return Effect.none("the ratio of one of the two causes is not estimable");
      }
    }
    return Effect.wald(
        own.coefficient().orNaN() - primary.coefficient().orNaN(),
        StrictMath.hypot(own.standardError().orNaN(), primary.standardError().orNaN()),
        confidence);
  }

  /** The Wald test of all a variable's contrasts with the primary cause. */
  private static ChiSquare sameForAllCauses(List<FittedModel> fits, Variable variable) {
    int[] columns = fits.get(0).estimated(List.of(variable));
    if (columns.length == 0
        || !fits.stream()
            .allMatch(fit -> Arrays.equals(fit.estimated(List.of(variable)), columns))) {
      return ChiSquare.none("a ratio of one of the causes is not estimable");
    }
    int size = columns.length * (fits.size() - 1);
    double[] difference = new double[size];
    double[][] covariance = new double[size][size];
    Fit primary = fits.get(0).fit();
    for (int i = 0; i < size; i++) {
      Fit own = fits.get(1 + i / columns.length).fit();
      int a = columns[i % columns.length];
      difference[i] = own.coefficients()[a] - primary.coefficients()[a];
      for (int j = 0; j < size; j++) {
        int b = columns[j % columns.length];
        covariance[i][j] =
            primary.covariance()[a][b]
                + (i / columns.length == j / columns.length ? own.covariance()[a][b] : 0);
      }
    }
    return ChiSquare.of(Cholesky.of(covariance).quadraticForm(difference), size);
  }

  private static void putCommon(
      AnalysisSet set,
      Models models,
      DesignMatrix design,
      List<FittedModel> byCause,
      Results results) {
    Fit fit =
        Regression.cox(Stacking.commonEffects(design.data(), byCause.size()), 1, models.ties())
            .fit();
    Cause any = set.endpoint().primary();
    Outcomes anyEvent =
        design
            .subjects()
            .outcomes()
            .recode(cause -> cause == Outcomes.CENSORED ? cause : any.number());
    models
        .describe(design.withOutcomes(anyEvent.time(), anyEvent.cause()), any, fit)
        .putEffects(COMMON, results);
    double gain =
        byCause.stream().mapToDouble(model -> model.fit().logLikelihood()).sum()
            - fit.logLikelihood();
    int freedom = byCause.stream().mapToInt(model -> model.fit().rank()).sum() - fit.rank();
    results.put(
        COMMON,
        freedom > 0 && !Double.isNaN(gain)
            ? ChiSquare.of(Math.max(0, 2 * gain), freedom)
            : ChiSquare.none("too few events to fit the model of each cause"));
  }

  private static void putUnstratified(
      AnalysisSet set,
      Models models,
      DesignMatrix design,
      Function<Cause, FittedModel> own,
      Results results) {
    int causes = set.causes().size();
    RegressionData data = Stacking.proportionalBaselines(design.data(), causes);
    Regression model = Regression.cox(data, 1, models.ties());
    Fit fit = model.fit();
    for (Cause cause : set.causes()) {
      for (int j : design.withRatios()) {
        int column = causes - 1 + (cause.number() - 1) * design.terms().size() + j;
        Effect separate = own.apply(cause).effects().get(j);
        Effect joint =
            fit.estimated(column)
                ? Effect.wald(
                    fit.coefficients()[column], fit.standardError(column), set.confidence())
                : Effect.none("the likelihood has no maximum");
        results.put(
            UNSTRATIFIED.cause(cause).term(design.terms().get(j)),
            separate.coefficient().exists() ? joint : separate);
      }
    }
    // With a level that has no events the indicators run away too, but their course in time is
    // still seen.
    boolean testable =
        fit.converged() && set.causes().stream().allMatch(cause -> own.apply(cause).events() > 0);
    results.put(
        UNSTRATIFIED,
        testable
            ? ProportionalHazards.scoreTest(
                model, fit, IntStream.range(0, causes - 1).toArray(), data.outcomes(), 1)
            : ChiSquare.none("too few events of one of the causes"));
  }
}
