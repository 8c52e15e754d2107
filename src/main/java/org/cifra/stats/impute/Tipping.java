package org.cifra.stats.impute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Rows;
import org.cifra.stats.Seeds;
import org.cifra.stats.Workers;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.GridRefitter;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TimeGrid;

/**
 * Imputes the later course of some subjects, with their hazard of the cause multiplied by a delta
 * (Jackson et al. 2014). Each imputation has its own bootstrap fit, and one set of random numbers
 * that serves every pair of deltas, which makes the map of effects smooth.
 *
 * @param open the subjects whose course is imputed
 * @param arm each subject's; the reference is 0
 * @param imputed the causes that may happen to them; the first to do so counts, and if none does
 *     they outlast the study
 */
public record Tipping(Refits refits, int[] open, int[] arm, List<Imputed> imputed) {
  private static final int MOST_ATTEMPTS = 25;

  /** An imputation holds a bootstrap sample, the model of it, and the refits' sums. */
  private static final int FITS_HELD = 4;

  /** A cause, and its fit to the data as they are. */
  public record Imputed(int cause, Fit fit) {}

  /** The multipliers of the hazard in the reference arm, and in the others. */
  public record Deltas(double reference, double others) {
    /** Independence, which is what the main analysis assumes. */
    static final Deltas MAIN = new Deltas(1, 1);
  }

  /**
   * The outcome.
   *
   * @param effects by pair of deltas, and then by term
   * @param redrawn bootstrap samples in which a model could not be fitted
   */
  public record Result(List<List<Pooled>> effects, int redrawn) {}

  private record Imputation(List<Fit> fits, int redrawn) {}

  /**
   * Pools the first terms, and anchors the map at the main analysis. More redraws than imputations
   * leave no estimate.
   *
   * @param main the effect of each of those terms in the data as they are
   */
  public Result run(List<Deltas> wanted, List<Effect> main, Seeds seeds, Workers workers) {
    List<Deltas> grid = Stream.concat(wanted.stream(), Stream.of(Deltas.MAIN)).distinct().toList();
    TimeGrid times = new TimeGrid(refits.data(), refits.cause());
    Imputation first = impute(times, grid, seeds.of(0).stream(), List.of());
    List<Imputation> all =
        workers.map(
            refits.imputations(),
            FITS_HELD * refits.data().bytesToFit(),
            m -> m == 0 ? first : impute(times, grid, seeds.of(m).stream(), first.fits));
    int redrawn = all.stream().mapToInt(Imputation::redrawn).sum();
    if (redrawn > all.size() || all.stream().anyMatch(one -> one.fits.isEmpty())) {
      Pooled none = Pooled.none("the model could not be fitted in too many bootstrap samples");
      return new Result(
          Collections.nCopies(wanted.size(), Collections.nCopies(main.size(), none)), redrawn);
    }
    Function<Deltas, List<Pooled.Draw>> draws =
        cell -> all.stream().map(one -> Pooled.Draw.of(one.fits.get(grid.indexOf(cell)))).toList();
    return new Result(
        wanted.stream()
            .map(
                cell ->
                    IntStream.range(0, main.size())
                        .mapToObj(
                            j ->
                                cell.equals(Deltas.MAIN)
                                    ? new Pooled(main.get(j), Estimate.of(0))
                                    : Pooled.anchored(
                                        draws.apply(cell),
                                        draws.apply(Deltas.MAIN),
                                        refits.main(),
                                        j,
                                        refits.confidence()))
                        .toList())
            .toList(),
        redrawn);
  }

  /**
   * Each cell starts from the guide's fit to the same cell, so that its result does not depend on
   * which others there are.
   *
   * @param guide the fits of the first imputation; empty for that itself
   */
  private Imputation impute(
      TimeGrid times, List<Deltas> grid, SplittableRandom random, List<Fit> guide) {
    RegressionData data = refits.data();

    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      RegressionData sample = data.select(Rows.bootstrap(data.outcomes().size(), random));
      List<LatentEventTimes> courses = new ArrayList<>();
      for (Imputed one : imputed) {
        Regression model = Regression.cox(sample, one.cause, refits.ties());
        Fit fit = model.fitFrom(one.fit);
        if (fit.converged()
            && IntStream.range(0, data.columns().length)
                .allMatch(j -> fit.estimated(j) || !one.fit.estimated(j))) {
          courses.add(new LatentEventTimes(one.cause, model.baselines(fit), times, open, random));
        }
      }
      if (courses.size() == imputed.size()) {
        GridRefitter refitter = new GridRefitter(times, refits.ties());
        List<Fit> fits =
            IntStream.range(0, grid.size())
                .mapToObj(
                    cell ->
                        refitter.fit(
                            complete(times, courses, grid.get(cell)),
                            guide.isEmpty() ? refits.main() : guide.get(cell)))
                .toList();
        return new Imputation(fits, attempt);
      }
    }
    return new Imputation(List.of(), MOST_ATTEMPTS);
  }

  /** Every subject's end on the grid. */
  private int[] complete(TimeGrid times, List<LatentEventTimes> courses, Deltas deltas) {
    int[] ends = times.observed();
    int[] first = new int[open.length];
    Arrays.fill(first, Integer.MAX_VALUE);
    for (LatentEventTimes course : courses) {
      int[] ofReference = course.ends(course.cause() == refits.cause() ? deltas.reference : 1);
      int[] ofOthers = course.ends(course.cause() == refits.cause() ? deltas.others : 1);
      int[][] byArm = {ofReference, ofOthers};
      for (int o = 0; o < open.length; o++) {
        first[o] = Math.min(first[o], byArm[Math.min(1, arm[open[o]])][o]);
      }
    }
    for (int o = 0; o < open.length; o++) {
      ends[open[o]] = first[o];
    }
    return ends;
  }
}
