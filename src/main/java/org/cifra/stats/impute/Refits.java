package org.cifra.stats.impute;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TieMethod;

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
    List<Pooled.Draw> first = fractions(shares, seeds.of(0).stream(), List.of());
    return pool(
        workers.map(
            imputations,
            2 * data.bytesToFit(),
            m -> m == 0 ? first : fractions(shares, seeds.of(m).stream(), first)),
        data.columns().length);
  }

  private List<Pooled.Draw> fractions(
      List<Double> shares, SplittableRandom random, List<Pooled.Draw> guide) {
    Outcomes seen = data.outcomes();
    int[] competed = Rows.where(seen.size(), i -> seen.competed(i, cause));
    int[] shuffled = Rows.pick(competed, Times.order(random.doubles(competed.length).toArray()));
    return series(
        shares.size(),
        share -> {
          int[] causes = seen.cause().clone();
          Arrays.stream(shuffled, 0, (int) Math.rint(shares.get(share) * shuffled.length))
              .forEach(i -> causes[i] = cause);
          return data.endedAs(seen.time(), causes);
        },
        guide);
  }

  /**
   * Refits one imputation's cases in turn. Each starts from the last, moved as the guide moved
   * between the two.
   *
   * @param guide the same cases of the first imputation; empty for that itself
   */
  private List<Pooled.Draw> series(
      int cases, IntFunction<RegressionData> imputed, List<Pooled.Draw> guide) {
    List<Pooled.Draw> draws = new ArrayList<>();
    Fit last = main;
    for (int c = 0; c < cases; c++) {
      double[] offset = new double[data.columns().length];
      if (!guide.isEmpty() && last.finite()) {
        double[] to = guide.get(c).coefficient();
        double[] from = c == 0 ? main.coefficients() : guide.get(c - 1).coefficient();
        Arrays.setAll(offset, j -> Double.isNaN(to[j] - from[j]) ? 0 : to[j] - from[j]);
      }
      last = Regression.cox(imputed.apply(c), cause, ties).fitFrom(last, offset);
      draws.add(Pooled.Draw.of(last));
    }
    return draws;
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
