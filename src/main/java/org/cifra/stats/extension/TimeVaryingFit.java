package org.cifra.stats.extension;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Rows;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;

/** A model in which the effects of some columns change with time. */
public record TimeVaryingFit(Regression model, Fit fit, int[] columns, Basis basis) {

  /** Adds each of the columns times each function of the basis, and fits the model. */
  public static TimeVaryingFit of(Regression plain, int[] columns, Basis basis) {
    Regression extended = plain.withTimeTerms(columns, basis::at);
    return new TimeVaryingFit(extended, extended.fit(), columns, basis);
  }

  /** The Wald test that the effects are constant. */
  public ChiSquare test() {
    return fit.wald(IntStream.range(firstTimeTerm(), model.terms()).toArray());
  }

  /** The effect of one of the columns at a time. */
  public Effect at(int column, double t, Confidence confidence) {
    double[] g = basis.at(t);
    double[] contrast = new double[model.terms()];
    contrast[column] = 1;
    System.arraycopy(
        g,
        0,
        contrast,
        firstTimeTerm() + Arrays.binarySearch(columns, column) * g.length,
        g.length);
    if (!Arrays.stream(g).allMatch(Double::isFinite)) {
      return Effect.none("the logarithm of time 0 is not defined");
    }
    if (!Arrays.stream(Rows.where(contrast.length, j -> contrast[j] != 0))
        .allMatch(fit::standsAlone)) {
      return Effect.none("too few events to estimate the effect at this time");
    }
    return fit.contrast(contrast, confidence)
        .orElseGet(() -> Effect.none("too few events to estimate the variance"));
  }

  private int firstTimeTerm() {
    return model.terms() - columns.length * basis.functions().size();
  }
}
