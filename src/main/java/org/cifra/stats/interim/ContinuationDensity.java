package org.cifra.stats.interim;

import org.cifra.stats.Normal;

/**
 * The sub-density of the score among the trials that no look has stopped, carried from look to look
 * by Simpson's rule (Armitage, McPherson and Rowe 1969). At the information t the score is z
 * sqrt(t), with the mean drift × t and the variance t. Every limit is a value of z, and may be
 * infinite.
 */
public final class ContinuationDensity {
  /** So many standard deviations from its mean, a normal density counts for nothing. */
  private static final double REACH = 10;

  private static final int POINTS_PER_DEVIATION = 16;
  private static final int MOST_INTERVALS = 8000;

  private final double drift;
  private final double information;
  private final double[] score;
  private final double[] mass;

  private ContinuationDensity(double drift, double information, double[] score, double[] mass) {
    this.drift = drift;
    this.information = information;
    this.score = score;
    this.mass = mass;
  }

  /** All trials, before the first look. The drift is the mean of z at the information 1. */
  public static ContinuationDensity start(double drift) {
    return new ContinuationDensity(drift, 0, new double[] {0}, new double[] {1});
  }

  /** The chance of going on to a later information, and of being above z there. */
  public double above(double later, double z) {
    return tail(later, z, 1);
  }

  /** The chance of going on to a later information, and of being below z there. */
  public double below(double later, double z) {
    return tail(later, z, -1);
  }

  /**
   * The trials that also go on at one more look, at which they are between two limits.
   *
   * @param now the information at that look
   * @param next the information at the look after it, for which the grid is made fine enough
   */
  public ContinuationDensity after(double now, double lower, double upper, double next) {
    double root = Math.sqrt(now);
    double low = Math.max(lower, drift * root - REACH) * root;
    double width = Math.min(upper, drift * root + REACH) * root - low;
    if (!(width > 0)) {
      return new ContinuationDensity(drift, now, new double[0], new double[0]);
    }
    double finest = Math.sqrt(Math.min(now - information, next - now)) / POINTS_PER_DEVIATION;
    int intervals = 2 * (int) Math.ceil(Math.min(MOST_INTERVALS, width / finest) / 2);
    double[] points = new double[intervals + 1];
    double[] masses = new double[intervals + 1];
    for (int i = 0; i <= intervals; i++) {
      points[i] = low + width * i / intervals;
      int weight = i == 0 || i == intervals ? 1 : 2 + 2 * (i % 2);
      masses[i] = density(now, points[i]) * weight * width / (3 * intervals);
    }
    return new ContinuationDensity(drift, now, points, masses);
  }

  private double tail(double later, double z, int side) {
    double step = later - information;
    double start = z * Math.sqrt(later) - drift * step;
    double sum = 0;
    for (int i = 0; i < score.length; i++) {
      sum += mass[i] * Normal.above(side * (start - score[i]) / Math.sqrt(step));
    }
    return sum;
  }

  private double density(double later, double at) {
    double deviation = Math.sqrt(later - information);
    double start = at - drift * (later - information);
    double sum = 0;
    for (int i = 0; i < score.length; i++) {
      double distance = (start - score[i]) / deviation;
      if (Math.abs(distance) < REACH) {
        sum += mass[i] * Normal.density(distance);
      }
    }
    return sum / deviation;
  }
}
