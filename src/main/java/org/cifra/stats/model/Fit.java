package org.cifra.stats.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Cholesky;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Rows;
import org.cifra.stats.Vectors;

/**
 * A fitted model. Only a coefficient whose status is {@link Estimated} means anything.
 *
 * @param logLikelihood the maximum, or the limit that is approached; NaN if neither was reached
 * @param covariance the sandwich for Fine-Gray, or with clusters or weights; otherwise model-based
 */
public record Fit(
    double[] coefficients,
    List<Status> status,
    double logLikelihood,
    double[][] inverseInformation,
    double[][] covariance) {

  /** Whether a coefficient has an estimate, and if not, why. */
  public sealed interface Status {}

  /** The coefficient has a finite estimate. */
  public record Estimated() implements Status {}

  /** The column is a combination of these earlier ones; of none, if it is constant. */
  public record Aliased(List<Integer> columns) implements Status {}

  /** The likelihood has no maximum in this coefficient. */
  public record Unbounded() implements Status {}

  public boolean converged() {
    return !Double.isNaN(logLikelihood);
  }

  /** Whether the likelihood has a maximum, and it was found. */
  public boolean finite() {
    return converged() && status.stream().noneMatch(Unbounded.class::isInstance);
  }

  public boolean estimated(int term) {
    return status.get(term) instanceof Estimated;
  }

  public double standardError(int term) {
    return Math.sqrt(covariance[term][term]);
  }

  /** Whether the coefficient has an estimate, and does not also stand for a column set aside. */
  public boolean standsAlone(int term) {
    return estimated(term) && !standsForAnother(term);
  }

  public boolean standsForAnother(int term) {
    return status.stream()
        .anyMatch(other -> other instanceof Aliased aliased && aliased.columns().contains(term));
  }

  /** The number of columns that were not set aside. */
  public int rank() {
    return (int) status.stream().filter(one -> !(one instanceof Aliased)).count();
  }

  /** The Wald test that these coefficients are 0, leaving out any that were set aside. */
  public ChiSquare wald(int[] candidates) {
    int[] terms =
        Arrays.stream(candidates).filter(term -> !(status.get(term) instanceof Aliased)).toArray();
    if (terms.length == 0 || !Arrays.stream(terms).allMatch(this::estimated)) {
      return ChiSquare.none(
          converged()
              ? "too few events to estimate the terms that are tested"
              : "the model with the terms that are tested did not converge");
    }
    Cholesky factors = Cholesky.of(Vectors.submatrix(covariance, terms));
    return factors.rank() < terms.length
        ? ChiSquare.none("too few events to estimate the variance of the test")
        : ChiSquare.of(factors.quadraticForm(Rows.pick(coefficients, terms)), terms.length);
  }

  Fit withCovariance(double[][] robust) {
    return new Fit(coefficients, status, logLikelihood, inverseInformation, robust);
  }

  /** The effect of a sum of the coefficients, each times its weight. */
  public Optional<Effect> contrast(double[] weights, Confidence confidence) {
    double variance =
        Vectors.dot(
            weights,
            Arrays.stream(covariance).mapToDouble(row -> Vectors.dot(row, weights)).toArray());
    return variance > 0
        ? Optional.of(
            Effect.wald(Vectors.dot(weights, coefficients), Math.sqrt(variance), confidence))
        : Optional.empty();
  }
}
