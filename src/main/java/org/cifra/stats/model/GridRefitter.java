package org.cifra.stats.model;

import org.cifra.stats.Vectors;

/**
 * Refits a Cox model to one version of its data after another, on one thread. Each refit is a full
 * one: cheap steps only bring it near, and {@link NewtonRaphson} decides when it is done.
 */
public final class GridRefitter {
  private static final int MOST_CHEAP_STEPS = 6;

  /** The squares of risk sums must stay in range, so no linear predictor may pass this. */
  private static final double SAFE = 100;

  private final TimeGrid grid;
  private final TieMethod ties;
  private final GridLikelihood likelihood;

  public GridRefitter(TimeGrid grid, TieMethod ties) {
    this.grid = grid;
    this.ties = ties;
    likelihood = new GridLikelihood(grid, ties);
  }

  /**
   * The fit to the data with these ends, starting from one to like data. Whatever is out of the
   * ordinary, such as an outlier or a monotone likelihood, is left to {@link Regression}.
   */
  public Fit fit(int[] ends, Fit like) {
    if (ordinary(like) && grid.data().outcomes().sampling().simple()) {
      likelihood.turnTo(ends);
      Fit fit = new NewtonRaphson(likelihood, approach(like), NewtonRaphson.REFIT).solve();
      if (ordinary(fit) && fit.status().equals(like.status())) {
        return fit;
      }
    }
    return Regression.cox(grid.endedAs(ends), grid.cause(), ties).fitFrom(like);
  }

  private boolean ordinary(Fit fit) {
    double reach = 0;
    for (int c = 0; c < fit.coefficients().length; c++) {
      reach += Math.abs(fit.coefficients()[c]) * grid.largest(c);
    }
    return fit.finite() && reach < SAFE;
  }

  /** Steps by the like fit's information, for as long as they shrink and the next would matter. */
  private double[] approach(Fit like) {
    double enough = NewtonRaphson.lastStep(NewtonRaphson.REFIT, likelihood.events()) / 2;
    double[] near = like.coefficients();
    double[] trial = near;
    double last = Double.POSITIVE_INFINITY;
    for (int steps = 0; steps < MOST_CHEAP_STEPS; steps++) {
      double[] score = likelihood.score(trial);
      double[] step = Vectors.combination(score, like.inverseInformation());
      double size = Math.sqrt(Vectors.dot(score, step)); // In standard errors.
      if (!(size < last)) {
        return near;
      }
      near = trial;
      Vectors.add(step, 1, near);
      trial = step;
      if (size < enough || (steps > 0 && size * size / last < enough)) {
        break;
      }
      last = size;
    }
    return trial;
  }
}
