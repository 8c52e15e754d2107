package org.cifra.stats;

import java.util.function.DoubleFunction;

/** A curve with its pointwise limits, on a grid. NaN marks where there is no estimate. */
public record Band(double[] x, double[] fitted, double[] lower, double[] upper) {

  /** Evaluates the curve at so many equally spaced points. */
  public static Band over(double from, double to, int points, DoubleFunction<Interval> curve) {
    Band band =
        new Band(new double[points], new double[points], new double[points], new double[points]);
    for (int i = 0; i < points; i++) {
      band.x[i] = from + (to - from) * i / (points - 1);
      Interval at = curve.apply(band.x[i]);
      band.fitted[i] = at.estimate().orNaN();
      band.lower[i] = at.lower().orNaN();
      band.upper[i] = at.upper().orNaN();
    }
    return band;
  }
}
