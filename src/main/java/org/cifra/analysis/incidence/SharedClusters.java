package org.cifra.analysis.incidence;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.cifra.analysis.AnalysisSet;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Sampling;
import org.cifra.stats.Vectors;
import org.cifra.stats.curve.CumulativeIncidence;

/**
 * How the errors of an arm's estimate and of the reference's go together, through the clusters that
 * hold both arms.
 */
public final class SharedClusters {
  private SharedClusters() {}

  /** From a time to the correlation of the two incidences then. */
  public static DoubleUnaryOperator ofIncidences(AnalysisSet set, Cause cause, Level arm) {
    if (set.endpoint().design().cluster() == null) {
      return t -> 0;
    }
    Outcomes own = set.subjects(arm).outcomes();
    Outcomes reference = set.subjects(set.arms().get(0)).outcomes();
    DoubleFunction<double[]> ofOwn = CumulativeIncidence.influence(own, cause.number());
    DoubleFunction<double[]> ofReference = CumulativeIncidence.influence(reference, cause.number());
    Map<Double, Double> known = new HashMap<>();
    return t ->
        known.computeIfAbsent(
            t,
            unused ->
                correlation(
                    own.sampling(), ofOwn.apply(t), reference.sampling(), ofReference.apply(t)));
  }

  static double correlation(
      Sampling own, double[] influence, Sampling reference, double[] ofReference) {
    if (!own.clustered() || !reference.clustered()) {
      return 0;
    }
    double[] a = own.byUnit(influence);
    double[] b = reference.byUnit(ofReference);
    double spread = Math.sqrt(Vectors.dot(a, a) * Vectors.dot(b, b));
    return spread > 0 ? Vectors.dot(a, b) / spread : 0;
  }
}
