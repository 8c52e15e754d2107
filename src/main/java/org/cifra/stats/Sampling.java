package org.cifra.stats;

import java.util.BitSet;

/**
 * How the subjects came to be observed. Each array has a value for every subject, or is empty where
 * that plays no part.
 *
 * @param entry a subject is at risk only after this time
 * @param cluster the independent units, numbered from 0; a selection keeps their numbers
 */
public record Sampling(double[] entry, double[] weight, int[] cluster, int clusters) {
  /** Independent subjects of equal weight, who are at risk from the start. */
  public static final Sampling SIMPLE = new Sampling(new double[0], new double[0], new int[0], 0);

  public boolean lateEntry() {
    return entry.length > 0;
  }

  public boolean weighted() {
    return weight.length > 0;
  }

  public boolean clustered() {
    return cluster.length > 0;
  }

  /** Whether a variance must come from the subjects' influence, and not from a model. */
  public boolean robust() {
    return weighted() || clustered();
  }

  public boolean simple() {
    return !lateEntry() && !robust();
  }

  public double weightOf(int subject) {
    return weighted() ? weight[subject] : 1;
  }

  public Sampling select(int[] rows) {
    return simple()
        ? this
        : new Sampling(
            lateEntry() ? Rows.pick(entry, rows) : entry,
            weighted() ? Rows.pick(weight, rows) : weight,
            clustered() ? Rows.pick(cluster, rows) : cluster,
            clusters);
  }

  /**
   * For rows that are stretches of these subjects' follow-up, each from its own start. A subject's
   * rows are one unit.
   */
  Sampling inStretches(int[] subject, double[] start) {
    Sampling own = select(subject);
    return weighted() && !clustered()
        ? new Sampling(start, own.weight, subject, weight.length)
        : new Sampling(start, own.weight, own.cluster, clusters);
  }

  /** From each subject's influence to each independent unit's. */
  public double[] byUnit(double[] influence) {
    if (!clustered()) {
      return influence;
    }
    double[] sums = new double[clusters];
    for (int i = 0; i < influence.length; i++) {
      sums[cluster[i]] += influence[i];
    }
    return sums;
  }

  /** The variance of an estimate on which the subjects have this influence. */
  public double variance(double[] influence) {
    double[] units = byUnit(influence);
    return Vectors.dot(units, units);
  }

  public int clustersPresent() {
    BitSet seen = new BitSet();
    for (int one : cluster) {
      seen.set(one);
    }
    return seen.cardinality();
  }
}
