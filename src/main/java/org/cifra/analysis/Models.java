package org.cifra.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.Cohort;
import org.cifra.plan.Methods;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.stats.Distribution;
import org.cifra.stats.Effect;
import org.cifra.stats.Workers;
import org.cifra.stats.extension.Basis;
import org.cifra.stats.extension.TimeVaryingFit;
import org.cifra.stats.impute.Refits;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TieMethod;
import org.jspecify.annotations.Nullable;

/** Builds an endpoint's models by the plan's methods, and fits each only once. */
public final class Models {

  private record Which(Hazard hazard, ModelSpec spec, Cause cause) {}

  private record WhichRisks(Hazard hazard, Cause cause) {}

  private record WhichExtension(Hazard hazard, FurtherMethods.TimeVarying entry, Cause cause) {}

  /**
   * The main model with one effect that changes with time; without a fit, the obstacle says why.
   */
  public record Extension(Optional<TimeVaryingFit> fit, String obstacle) {
    static Extension none(String obstacle) {
      return new Extension(Optional.empty(), obstacle);
    }
  }

  private final Map<WhichExtension, Extension> extended = new HashMap<>();
  private final AnalysisSet set;
  private final Workers workers;
  private final Map<Which, FittedModel> fitted = new ConcurrentHashMap<>();
  private final Map<WhichRisks, Regression> shared = new ConcurrentHashMap<>();
  private final Map<Cause, Refits> refits = new HashMap<>();
  private @Nullable DesignMatrix canonical;

  public Models(AnalysisSet set, Workers workers) {
    this.workers = workers;
    this.set = set;
  }

  public DesignMatrix design(ModelSpec spec) {
    return DesignMatrix.of(set.cohort(), spec.variables(), set.endpoint().strata());
  }

  /** The main model's design, for analyses that draw random numbers. */
  public DesignMatrix canonicalDesign() {
    if (canonical == null) {
      ModelSpec main = ModelSpec.main(set).orElseThrow();
      canonical =
          DesignMatrix.of(
              design(main).inCanonicalOrder(set.endpoint().strata()),
              main.variables(),
              set.endpoint().strata());
    }
    return canonical;
  }

  /**
   * The main cause-specific model, fitted again on {@link #canonicalDesign} so that not even its
   * rounding depends on the file's order.
   */
  public Refits refits(Cause cause) {
    return refits.computeIfAbsent(
        cause,
        unused ->
            new Refits(
                canonicalDesign().data().centred(),
                cause.number(),
                ties(),
                regression(Hazard.CAUSE_SPECIFIC, canonicalDesign(), cause).fit(),
                set.plan().shells() ? 2 : set.endpoint().dependence().imputations(),
                set.confidence()));
  }

  /**
   * Fits something to this design for each cause, on as many cores as the heap allows. The results
   * are in the order of the causes.
   */
  public <T> List<T> forEachCause(DesignMatrix design, Function<Cause, T> task) {
    return Workers.QUIET.map(
        set.causes().size(), design.data().bytesToFit(), c -> task.apply(set.causes().get(c)));
  }

  /** Each cause's model of these variables, whose design this is. */
  public List<FittedModel> fitAll(Hazard hazard, ModelSpec spec, DesignMatrix design) {
    List<FittedModel> all = forEachCause(design, cause -> fit(hazard, design, cause));
    IntStream.range(0, all.size())
        .forEach(c -> fitted.put(new Which(hazard, spec, set.causes().get(c)), all.get(c)));
    return all;
  }

  /** For a cause's share of the present step. */
  public Workers workers(Cause cause) {
    return workers.part(set.causes().indexOf(cause), set.causes().size());
  }

  public static TieMethod ties(Methods methods) {
    return methods.ties() == Methods.Ties.EFRON ? TieMethod.EFRON : TieMethod.BRESLOW;
  }

  /**
   * Models of the endpoint's whole cohort share their risk sets, and so their censoring weights.
   */
  public Regression regression(Hazard hazard, DesignMatrix design, Cause cause) {
    if (!design.data().outcomes().equals(set.cohort().outcomes())
        || design.stratified() == set.endpoint().strata().isEmpty()) {
      return build(hazard, design, cause);
    }
    return shared
        .computeIfAbsent(
            new WhichRisks(hazard, cause),
            unused ->
                build(
                    hazard,
                    DesignMatrix.of(set.cohort(), List.of(), set.endpoint().strata()),
                    cause))
        .withColumns(design.data());
  }

  public TieMethod ties() {
    return ties(set.plan().methods());
  }

  private Regression build(Hazard hazard, DesignMatrix design, Cause cause) {
    return build(set, hazard, design.subjects(), design.data(), cause);
  }

  /** The data are of these subjects. */
  static Regression build(
      AnalysisSet set, Hazard hazard, Cohort subjects, RegressionData data, Cause cause) {
    Methods methods = set.plan().methods();
    if (hazard == Hazard.CAUSE_SPECIFIC) {
      return Regression.cox(data, cause.number(), ties(methods));
    }
    boolean byArm = methods.censoringWeights() == Methods.CensoringWeights.BY_ARM;
    int[] groups = subjects.combinations(set.treatment().filter(unused -> byArm).stream().toList());
    return Regression.fineGray(data, cause.number(), groups);
  }

  public FittedModel fit(Hazard hazard, ModelSpec spec, Cause cause) {
    return fitted.computeIfAbsent(
        new Which(hazard, spec, cause), unused -> fit(hazard, design(spec), cause));
  }

  /** Fits a design that is not one of the endpoint's own. */
  public FittedModel fit(Hazard hazard, DesignMatrix design, Cause cause) {
    return describe(design, cause, regression(hazard, design, cause).fit());
  }

  /** A fit's effects, or the reasons why there are none. */
  public FittedModel describe(DesignMatrix design, Cause cause, Fit fit) {
    int events = design.subjects().outcomes().count(cause.number());
    Estimability estimability = new Estimability(design, cause, events, fit);
    List<Effect> effects =
        IntStream.range(0, design.terms().size())
            .mapToObj(
                j ->
                    estimability
                        .obstacle(j)
                        .map(Effect::none)
                        .orElseGet(
                            () ->
                                Effect.wald(
                                    fit.coefficients()[j], fit.standardError(j), set.confidence())))
            .toList();
    return new FittedModel(design.terms(), effects, fit, design.subjects().size(), events);
  }

  public Extension extend(Hazard hazard, FurtherMethods.TimeVarying entry, Cause cause) {
    return extended.computeIfAbsent(
        new WhichExtension(hazard, entry, cause), unused -> fitExtension(hazard, entry, cause));
  }

  private Extension fitExtension(Hazard hazard, FurtherMethods.TimeVarying entry, Cause cause) {
    ModelSpec main = ModelSpec.main(set).orElseThrow();
    DesignMatrix design = design(main);
    int[] columns = fit(hazard, main, cause).estimated(List.of(entry.variable()));
    double[] events = design.subjects().outcomes().timesOf(cause.number());
    if (columns.length == 0) {
      return Extension.none("the constant ratio itself is not estimable");
    }
    if (entry.form() == FurtherMethods.Shape.LOG && events[0] == 0) {
      return Extension.none("an event falls at time 0, which has no logarithm");
    }
    List<Double> points =
        entry.points().isEmpty()
            ? Stream.of(0.1, 0.5, 0.9)
                .map(share -> Distribution.quantile(events, share).orNaN())
                .distinct()
                .toList()
            : entry.points();
    if (entry.form() == FurtherMethods.Shape.SPLINE && points.size() < 3) {
      return Extension.none("the event times are too alike to place the spline's knots");
    }
    Basis basis =
        switch (entry.form()) {
          case LINEAR -> Basis.LINEAR;
          case LOG -> Basis.LOG;
          case STEP -> Basis.steps(points);
          case SPLINE -> Basis.spline(points);
        };
    return new Extension(
        Optional.of(TimeVaryingFit.of(regression(hazard, design, cause), columns, basis)), "");
  }
}
