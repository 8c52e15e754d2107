package org.cifra.stats.risk;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cifra.stats.Vectors;

/**
 * Gathers q(u) of Fine and Gray (1999) for each estimate of censoring, from every stratum that uses
 * it: the part of a sum over risk sets that comes from competing events before u, at times from u
 * on.
 */
public final class WeightInfluence {
  /** By how much q changes at each censoring time. A stratum then costs only its own size. */
  private final Map<Censoring, double[]> changes = new LinkedHashMap<>();

  double[] changesOf(Censoring censoring) {
    return changes.computeIfAbsent(censoring, unused -> new double[censoring.times().length + 1]);
  }

  /** Takes each subject's influence through the weights off their influence on the score. */
  public void subtractFrom(double[] influence) {
    changes.forEach(
        (censoring, q) -> {
          Vectors.sumForward(q);
          censoring.subtractPsi(q, influence);
        });
    changes.clear();
  }
}
