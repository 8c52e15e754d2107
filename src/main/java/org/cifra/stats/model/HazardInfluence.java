package org.cifra.stats.model;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import org.cifra.stats.Vectors;

/** Each subject's influence on a smooth function of a model's coefficients and baseline hazards. */
public final class HazardInfluence {
  private final Regression model;
  private final Fit fit;
  private final List<Sweep> ofCoefficients;
  private final List<Sweep> ofBaselines;
  private final List<BaselineHazard> baselines;

  HazardInfluence(Regression model, Fit fit, List<Sweep> ofCoefficients, List<Sweep> ofBaselines) {
    this.model = model;
    this.fit = fit;
    this.ofCoefficients = ofCoefficients;
    this.ofBaselines = ofBaselines;
    baselines = ofBaselines.stream().map(sweep -> sweep.baseline(fit.coefficients())).toList();
  }

  /** One for each stratum that has events. */
  public List<BaselineHazard> baselines() {
    return baselines;
  }

  /**
   * The influence on the function that has these derivatives.
   *
   * @param byCoefficient with the steps held fixed, and the columns about each baseline's centre
   * @param byLogStep for each baseline, by the logarithm of each of its steps
   */
  public double[] on(double[] byCoefficient, double[][] byLogStep) {
    double[] total = byCoefficient.clone();
    IdentityHashMap<Sweep, double[]> weights = new IdentityHashMap<>();
    for (int s = 0; s < ofBaselines.size(); s++) {
      weights.put(ofBaselines.get(s), byLogStep[s]);
      // A larger coefficient lowers each step by the mean of its column among those at risk.
      for (int term = 0; term < total.length; term++) {
        total[term] -= Vectors.dot(byLogStep[s], ofBaselines.get(s).means()[term]);
      }
    }
    double[] byScore = Vectors.combination(total, fit.inverseInformation());
    double[] influence =
        model.gather(ofCoefficients, (sweep, psi) -> sweep.influence(byScore, psi));
    Vectors.add(
        influence,
        1,
        model.gather(
            ofBaselines,
            (sweep, psi) -> sweep.influenceOnSteps(requireNonNull(weights.get(sweep)), psi)));
    return influence;
  }
}
