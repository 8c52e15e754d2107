package org.cifra.stats.impute;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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
    Outcomes seen = data.outcomes();
    List<List<Pooled.Draw>> draws =
        workers.map(
            imputations,
            m -> {
              SplittableRandom random = seeds.of(m).stream();
              int[] competed = Rows.where(seen.size(), i -> seen.competed(i, cause));
              int[] shuffled =
                  Rows.pick(competed, Times.order(random.doubles(competed.length).toArray()));
              return shares.stream()
                  .map(
                      share -> {
                        int[] causes = seen.cause().clone();
                        Arrays.stream(shuffled, 0, (int) Math.rint(share * shuffled.length))
                            .forEach(i -> causes[i] = cause);
                        return refit(
                            new RegressionData(
                                new Outcomes(seen.time(), causes), data.columns(), data.stratum()));
                      })
                  .toList();
            });
    return pool(draws, data.columns().length);
  }

  Pooled.Draw refit(RegressionData imputed) {
    return Pooled.Draw.of(Regression.cox(imputed, cause, ties).fitFrom(main));
  }

  /** From draws by imputation and case, to effects by case and term. */
  List<List<Pooled>> pool(List<List<Pooled.Draw>> draws, int terms) {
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
