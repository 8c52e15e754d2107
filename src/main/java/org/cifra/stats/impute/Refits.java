package org.cifra.stats.impute;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cifra.stats.Confidence;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Seeds;
import org.cifra.stats.Times;
import org.cifra.stats.Workers;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.GridRefitter;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TieMethod;
import org.cifra.stats.model.TimeGrid;

/**
 * A cause-specific model that is refitted to many imputed versions of its data.
 *
 * @param main the fit to the data as they are, from which each refit starts
 */
public record Refits(
    RegressionData data,
    int cause,
    TieMethod ties,
    Fit main,
    int imputations,
    Confidence confidence) {

  /**
   * For each share, every term's effect when that share of the competing events, drawn at random,
   * become events. A larger share's draw holds a smaller one's.
   */
  public List<List<Pooled>> fractions(List<Double> shares, Seeds seeds, Workers workers) {
    TimeGrid grid = new TimeGrid(data, cause, endedBy -> endedBy != Outcomes.CENSORED);
    List<Fit> guide = fractions(grid, shares, seeds.of(0).stream(), List.of());
    return pool(
        workers.map(
            imputations,
            bytesEach(),
            m ->
                Pooled.Draw.of(
                    m == 0 ? guide : fractions(grid, shares, seeds.of(m).stream(), guide))),
        data.columns().length);
  }

  private List<Fit> fractions(
      TimeGrid grid, List<Double> shares, SplittableRandom random, List<Fit> guide) {
    Outcomes seen = data.outcomes();
    int[] competed = Rows.where(seen.size(), i -> seen.competed(i, cause));
    int[] shuffled = Rows.pick(competed, Times.order(random.doubles(competed.length).toArray()));
    return series(
        grid,
        shares.size(),
        share -> {
          int[] ends = grid.observed();
          int failing = (int) Math.rint(shares.get(share) * shuffled.length);
          for (int s = 0; s < failing; s++) {
            ends[shuffled[s]] = TimeGrid.failure(ends[shuffled[s]]);
          }
          return ends;
        },
        guide);
  }

  /**
   * Refits one imputation's cases. Each starts from the guide's fit to the same case, so that its
   * result does not depend on which other cases there are.
   *
   * @param ends each case's ends on the grid
   * @param guide the fits of the first imputation; empty for that itself
   */
  List<Fit> series(TimeGrid grid, int cases, IntFunction<int[]> ends, List<Fit> guide) {
    GridRefitter refitter = new GridRefitter(grid, ties);
    return IntStream.range(0, cases)
        .mapToObj(c -> refitter.fit(ends.apply(c), guide.isEmpty() ? main : guide.get(c)))
        .toList();
  }

  /** What an imputation holds: a bootstrap sample, the model of it, and the refits' sums. */
  long bytesEach() {
    return 3 * data.bytesToFit();
  }

  /** From draws by imputation and case, to effects by case and term. */
  private List<List<Pooled>> pool(List<List<Pooled.Draw>> draws, int terms) {
    return IntStream.range(0, draws.get(0).size())
        .mapToObj(c -> draws.stream().map(cases -> cases.get(c)).toList())
        .map(
            ofCase ->
                IntStream.range(0, terms)
                    .mapToObj(term -> Pooled.of(ofCase, term, confidence))
                    .toList())
        .toList();
  }
}
