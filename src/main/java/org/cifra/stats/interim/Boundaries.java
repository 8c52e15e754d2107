package org.cifra.stats.interim;

import java.util.function.DoubleUnaryOperator;
import org.cifra.stats.Normal;
import org.cifra.stats.Roots;

/**
 * One-sided group sequential boundaries. The density of the score among the trials that have not
 * yet crossed is carried from look to look on a grid (Armitage, McPherson and Rowe 1969).
 */
public final class Boundaries {
  /**
   * No boundary is further out than this; beyond it a tail's probability is below the range of
   * numbers.
   */
  private static final double FURTHEST = 38;

  private static final double LOWEST = -8;
  private static final int POINTS_PER_DEVIATION = 16;
  private static final int MOST_INTERVALS = 8000;

  /** Points of the score at some information, each with its probability under no effect. */
  private record Continuing(double information, double[] score, double[] mass) {
    double crossing(double later, double boundary) {
      return sum(later, boundary * Math.sqrt(later), Normal::above);
    }

    double density(double later, double at) {
      return sum(later, at, Normal::density) / Math.sqrt(later - information);
    }

    private double sum(double later, double at, DoubleUnaryOperator kernel) {
      double deviation = Math.sqrt(later - information);
      double sum = 0;
      for (int i = 0; i < score.length; i++) {
        sum += mass[i] * kernel.applyAsDouble((at - score[i]) / deviation);
      }
      return sum;
    }

    /** Simpson's rule, fine enough for the shorter of the steps before and after. */
    Continuing after(double now, double boundary, double next) {
      double low = LOWEST * Math.sqrt(now);
      double width = boundary * Math.sqrt(now) - low;
      double finest = Math.sqrt(Math.min(now - information, next - now)) / POINTS_PER_DEVIATION;
      int intervals = 2 * (int) Math.ceil(Math.min(MOST_INTERVALS, width / finest) / 2);
      Continuing grid = new Continuing(now, new double[intervals + 1], new double[intervals + 1]);
      for (int i = 0; i <= intervals; i++) {
        grid.score[i] = low + width * i / intervals;
        int weight = i == 0 || i == intervals ? 1 : 2 + 2 * (i % 2);
        grid.mass[i] = density(now, grid.score[i]) * weight * width / (3 * intervals);
      }
      return grid;
    }
  }

  private Boundaries() {}

  /**
   * The critical value of z at each look, whose information rises. It is infinite where there is
   * nothing to spend.
   */
  public static double[] of(double[] information, Spending spending, double alpha) {
    double[] boundaries = new double[information.length];
    Continuing trials = new Continuing(0, new double[] {0}, new double[] {1});
    for (int look = 0; look < information.length; look++) {
      Continuing before = trials;
      double now = information[look];
      double share = spending.spent(alpha, now) - spending.spent(alpha, before.information);
      double boundary = Roots.between(LOWEST, FURTHEST, b -> share - before.crossing(now, b));
      boundaries[look] = share > 0 ? boundary : Double.POSITIVE_INFINITY;
      if (look + 1 < information.length) {
        trials = before.after(now, share > 0 ? boundary : FURTHEST, information[look + 1]);
      }
    }
    return boundaries;
  }

  /**
   * The chance of crossing the boundary of a next and final look, if the present trend is the true
   * effect.
   */
  public static double conditionalPower(double z, double information, double finalBoundary) {
    return Normal.below((z / Math.sqrt(information) - finalBoundary) / Math.sqrt(1 - information));
  }
}
