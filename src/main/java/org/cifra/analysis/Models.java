package org.cifra.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cifra.plan.Cause;
import org.cifra.plan.Methods;
import org.cifra.stats.Effect;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.TieMethod;

/** Builds an endpoint's models by the plan's methods, and fits each only once. */
public final class Models {
  private record Which(Hazard hazard, ModelSpec spec, Cause cause) {}

  private final Scope scope;
  private final Map<Which, FittedModel> fitted = new HashMap<>();

  public Models(Scope scope) {
    this.scope = scope;
  }

  public Design design(ModelSpec spec) {
    return Design.of(scope, spec.variables());
  }

  public Regression regression(Hazard hazard, Design design, Cause cause) {
    Methods methods = scope.plan().methods();
    if (hazard == Hazard.CAUSE_SPECIFIC) {
      return Regression.cox(
          design.data(),
          cause.number(),
          methods.ties() == Methods.Ties.EFRON ? TieMethod.EFRON : TieMethod.BRESLOW);
    }
    boolean byArm = methods.censoringWeights() == Methods.CensoringWeights.BY_ARM;
    int[] groups =
        design.subjects().combinations(scope.treatment().filter(unused -> byArm).stream().toList());
    return Regression.fineGray(design.data(), cause.number(), groups);
  }

  public FittedModel fit(Hazard hazard, ModelSpec spec, Cause cause) {
    return fitted.computeIfAbsent(
        new Which(hazard, spec, cause), unused -> fit(hazard, design(spec), cause));
  }

  /** Fits a design that is not one of the endpoint's own. */
  public FittedModel fit(Hazard hazard, Design design, Cause cause) {
    Fit fit = regression(hazard, design, cause).fit();
    Estimability estimability =
        new Estimability(design, cause, fit, !scope.endpoint().strata().isEmpty());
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
                                    fit.coefficients()[j],
                                    fit.standardError(j),
                                    scope.confidence())))
            .toList();
    return new FittedModel(
        design.terms(),
        effects,
        fit,
        design.subjects().size(),
        design.subjects().outcomes().count(cause.number()));
  }
}
