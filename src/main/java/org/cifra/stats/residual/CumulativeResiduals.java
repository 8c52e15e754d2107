package org.cifra.stats.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cifra.stats.Cholesky;
import org.cifra.stats.Rows;
import org.cifra.stats.Seeds;
import org.cifra.stats.Vectors;
import org.cifra.stats.Workers;
import org.cifra.stats.model.Derivatives;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.Sweep;
import org.cifra.stats.model.TieMethod;
import org.cifra.stats.risk.Censoring;

/**
 * The supremum tests of Lin, Wei and Ying (1993), and for Fine-Gray of Li, Scheike and Zhang
 * (2015). For proportionality a term's score runs over time, scaled by its model-based standard
 * error; for functional form the martingale residuals run over a column's values. A simulated path
 * costs a few passes over the subjects.
 */
public final class CumulativeResiduals {
  /** So many simulated paths are kept for drawing, at about so many points each. */
  private static final int PATHS_DRAWN = 15;

  private static final int POINTS_DRAWN = 50;

  /**
   * Paths this close are tied. Otherwise rounding would decide the p-value of one that the fit pins
   * to 0.
   */
  private static final double ROUNDING = 1e-9;

  /** A path and its test, with a few of the simulated paths at some of its points. */
  public record TestedPath(
      double[] x,
      double[] observed,
      double supremum,
      double p,
      double[] drawnAt,
      List<double[]> drawn) {}

  /** Where each step of a path falls on its axis, by stratum. */
  private record Positions(double[] values, int[][] place) {
    static Positions of(List<double[]> byStratum) {
      double[] values =
          byStratum.stream().flatMapToDouble(Arrays::stream).sorted().distinct().toArray();
      return new Positions(
          values,
          byStratum.stream()
              .map(
                  own -> Arrays.stream(own).mapToInt(v -> Arrays.binarySearch(values, v)).toArray())
              .toArray(int[][]::new));
    }

    double[] path(IntFunction<double[]> steps, double scale) {
      double[] path = new double[values.length];
      for (int s = 0; s < place.length; s++) {
        double[] own = steps.apply(s);
        for (int i = 0; i < own.length; i++) {
          path[place[s][i]] += scale * own[i];
        }
      }
      Vectors.sumForward(path);
      return path;
    }

    int[] drawnPoints() {
      return IntStream.rangeClosed(0, POINTS_DRAWN)
          .map(i -> (int) ((long) i * (values.length - 1) / POINTS_DRAWN))
          .distinct()
          .toArray();
    }
  }

  private record NullDraw(double[] suprema, List<double[]> drawn) {}

  private final Regression model;
  private final Fit fit;
  private final List<Sweep> fitted;
  private final List<NullResiduals> strata;
  private final Cholesky information;

  /** Time, once for each term; then each of the columns whose form is tested. */
  private final List<Positions> axes = new ArrayList<>();

  /** The forms are the values, for every subject of the model, that residuals are to run over. */
  public CumulativeResiduals(Regression model, Fit fit, List<double[]> forms) {
    this.model = model;
    this.fit = fit;
    fitted = model.sweeps(fit.coefficients());
    Derivatives breslow = new Derivatives(model.terms());
    strata =
        fitted.stream()
            .map(
                sweep ->
                    new NullResiduals(
                        Sweep.of(sweep.stratum(), fit.coefficients(), TieMethod.BRESLOW)
                            .addTo(breslow, fit.coefficients())))
            .toList();
    information = Cholesky.of(breslow.information, breslow.scale);
    axes.addAll(
        Collections.nCopies(
            model.terms(),
            Positions.of(fitted.stream().map(sweep -> sweep.stratum().sets().times()).toList())));
    forms.forEach(
        values ->
            axes.add(
                Positions.of(
                    fitted.stream()
                        .map(sweep -> Rows.pick(values, sweep.stratum().rows()))
                        .toList())));
  }

  /** The process of each term, and then that of each form. */
  public List<TestedPath> test(int paths, Seeds seeds, Workers workers) {
    List<double[]> observed = paths(fitted.stream().map(NullResiduals.Residuals::of).toList());
    List<NullDraw> simulated =
        workers.map(
            paths, bytesOfPath(), path -> simulate(seeds.of(path).stream(), path < PATHS_DRAWN));
    List<TestedPath> processes = new ArrayList<>();
    for (int a = 0; a < axes.size(); a++) {
      int index = a;
      double supremum = Vectors.largestSize(observed.get(a));
      long asLarge =
          simulated.stream().filter(one -> one.suprema[index] >= supremum - ROUNDING).count();
      double[] x = axes.get(a).values;
      processes.add(
          new TestedPath(
              x,
              observed.get(a),
              supremum,
              (1.0 + asLarge) / (1 + paths),
              Rows.pick(x, axes.get(a).drawnPoints()),
              simulated.stream().limit(PATHS_DRAWN).map(one -> one.drawn.get(index)).toList()));
    }
    return processes;
  }

  /** A path holds a few numbers for each subject, and for each term at each event. */
  private long bytesOfPath() {
    return Double.BYTES
        * (5L * fitted.stream().mapToInt(sweep -> sweep.stratum().rows().length).sum()
            + 4L * model.terms() * model.events());
  }

  private NullDraw simulate(SplittableRandom random, boolean keep) {
    List<double[]> paths = nullPaths(model.multipliers(random));
    return new NullDraw(
        paths.stream().mapToDouble(Vectors::largestSize).toArray(),
        IntStream.range(0, keep ? axes.size() : 0)
            .mapToObj(a -> Rows.pick(paths.get(a), axes.get(a).drawnPoints()))
            .toList());
  }

  /** The sum over subjects of their multiplier times their influence on each path. */
  List<double[]> nullPaths(double[] multiplier) {
    Map<Censoring, double[]> shifts = new HashMap<>();
    List<NullResiduals.Moved> moved = new ArrayList<>();
    double[] score = new double[fit.coefficients().length];
    for (int s = 0; s < strata.size(); s++) {
      int[] rows = fitted.get(s).stratum().rows();
      moved.add(
          strata.get(s)
          .new Moved(
              rows.length == multiplier.length ? multiplier : Rows.pick(multiplier, rows),
              censoring ->
                  shifts.computeIfAbsent(censoring, unused -> censoring.hazardShift(multiplier))));
      for (int j = 0; j < score.length; j++) {
        score[j] += Vectors.sum(moved.get(s).scoreSteps[j]);
      }
    }
    double[] change = information.solve(score);
    return paths(
        moved.stream()
            .map(stratum -> stratum.refitted(change, axes.size() > score.length))
            .toList());
  }

  private List<double[]> paths(List<NullResiduals.Residuals> residuals) {
    int terms = fit.coefficients().length;
    return IntStream.range(0, axes.size())
        .mapToObj(
            a ->
                a < terms
                    ? axes.get(a)
                        .path(
                            s -> residuals.get(s).scoreSteps()[a],
                            Math.sqrt(fit.inverseInformation()[a][a]))
                    : axes.get(a).path(s -> residuals.get(s).martingale(), 1))
        .toList();
  }
}
