package org.cifra.stats.impute;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Seeds;
import org.cifra.stats.Workers;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;

/**
 * Imputes the later course of some subjects, with their hazard of the cause multiplied by a delta
 * (Jackson et al. 2014). Each imputation has its own bootstrap fit, and one set of random numbers
 * that serves every pair of deltas, which makes the map of effects smooth.
 *
 * @param open the subjects whose course is imputed
 * @param inReference whether each subject is in the reference arm
 * @param imputed the causes that may happen to them; the first to do so counts
 * @param end where they are censored if none does
 */
public record Tipping(
    Refits refits, int[] open, IntPredicate inReference, List<Imputed> imputed, double end) {
  private static final int MOST_ATTEMPTS = 25;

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

  private record Imputation(List<Pooled.Draw> draws, int redrawn) {}

  /**
   * Pools the first terms, and anchors the map at the main analysis. More redraws than imputations
   * leave no estimate.
   *
   * @param main the effect of each of those terms in the data as they are
   */
  public Result run(List<Deltas> wanted, List<Effect> main, Seeds seeds, Workers workers) {
    List<Deltas> grid = Stream.concat(wanted.stream(), Stream.of(Deltas.MAIN)).distinct().toList();
    Imputation first = impute(grid, seeds.of(0).stream(), List.of());
    List<Imputation> all =
        workers.map(
            refits.imputations(),
            m -> m == 0 ? first : impute(grid, seeds.of(m).stream(), first.draws));
    int redrawn = all.stream().mapToInt(Imputation::redrawn).sum();
    if (redrawn > all.size() || all.stream().anyMatch(one -> one.draws.isEmpty())) {
      Pooled none = Pooled.none("the model could not be fitted in too many bootstrap samples");
      return new Result(
          Collections.nCopies(wanted.size(), Collections.nCopies(main.size(), none)), redrawn);
    }
    Function<Deltas, List<Pooled.Draw>> draws =
        cell -> all.stream().map(one -> one.draws.get(grid.indexOf(cell))).toList();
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

  private Imputation impute(List<Deltas> grid, SplittableRandom random, List<Pooled.Draw> guide) {
    RegressionData data = refits.data();
    int n = data.outcomes().size();
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      RegressionData sample = data.select(random.ints(n, 0, n).sorted().toArray());
      List<LatentEventTimes> courses = new ArrayList<>();
      for (Imputed one : imputed) {
        Regression model = Regression.cox(sample, one.cause, refits.ties());
        Fit fit = model.fitFrom(one.fit);
        if (fit.converged()
            && IntStream.range(0, data.columns().length)
                .allMatch(j -> fit.estimated(j) || !one.fit.estimated(j))) {
          courses.add(new LatentEventTimes(one.cause, model.baselines(fit), data, open, random));
        }
      }
      if (courses.size() == imputed.size()) {
        return new Imputation(
            refits.series(grid.size(), cell -> complete(courses, grid.get(cell)), guide), attempt);
      }
    }
    return new Imputation(List.of(), MOST_ATTEMPTS);
  }

  private RegressionData complete(List<LatentEventTimes> courses, Deltas deltas) {
    RegressionData data = refits.data();
    double[] time = data.outcomes().time().clone();
    int[] cause = data.outcomes().cause().clone();
    for (int i : open) {
      time[i] = Double.POSITIVE_INFINITY;
      cause[i] = Outcomes.CENSORED;
    }
    for (LatentEventTimes course : courses) {
      double[] ofReference = course.times(course.cause() == refits.cause() ? deltas.reference : 1);
      double[] ofOthers = course.times(course.cause() == refits.cause() ? deltas.others : 1);
      for (int o = 0; o < open.length; o++) {
        double at = inReference.test(open[o]) ? ofReference[o] : ofOthers[o];
        if (at < time[open[o]]) {
          time[open[o]] = at;
          cause[open[o]] = course.cause();
        }
      }
    }
    for (int i : open) {
      time[i] = Math.min(time[i], end);
    }
    return data.endedAs(time, cause);
  }
}
