package org.cifra.analysis.result;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cifra.plan.AnalysisName;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.compare.RiskContrast;
import org.cifra.stats.impute.Pooled;

/**
 * Everything that was found for one endpoint, unrounded. Analyses put results in; tables, figures,
 * sentences and results.csv read the same values out, by key. So every number that a report prints
 * is a row of results.csv.
 */
public final class Results {
  private record Address(Key key, String statistic) {}

  private record PlotAddress(Key key, Class<?> type) {}

  private final Map<Address, Estimate> numbers = new LinkedHashMap<>();
  private final Map<PlotAddress, Record> plotted = new HashMap<>();

  private final Set<AnalysisName> analyses = new HashSet<>();

  public void put(Key key, String statistic, Estimate value) {
    analyses.add(key.analysis());
    if (numbers.put(new Address(key, statistic), value) != null) {
      throw new IllegalStateException("two results for " + statistic + " of " + key);
    }
  }

  public void put(Key key, String statistic, double value) {
    put(key, statistic, Estimate.of(value));
  }

  public void put(Key key, Effect effect) {
    put(key, "coef", effect.coefficient());
    put(key, "se", effect.standardError());
    put(key, "ratio", effect.ratio());
    put(key, "lower", effect.lower());
    put(key, "upper", effect.upper());
    put(key, "p", effect.p());
  }

  public void put(Key key, Pooled pooled) {
    put(key, pooled.effect());
    put(key, "mc-error", pooled.monteCarloError());
  }

  public void put(Key key, ChiSquare test) {
    put(key, "chi-square", test.statistic());
    put(key, "df", test.degreesOfFreedom());
    put(key, "p", test.p());
  }

  public void put(Key key, Interval interval) {
    put(key, "estimate", interval.estimate());
    put(key, "se", interval.standardError());
    put(key, "lower", interval.lower());
    put(key, "upper", interval.upper());
  }

  public void put(Key key, RiskContrast.Result result) {
    put(key, result.interval());
    put(key, "p", result.p());
  }

  /** For an interval that does not come from a standard error. */
  public void putLimits(Key key, Interval interval) {
    put(key, "estimate", interval.estimate());
    put(key, "lower", interval.lower());
    put(key, "upper", interval.upper());
  }

  /** Takes in what was found on another thread. */
  public void putAll(Results other) {
    other.numbers.forEach((address, value) -> put(address.key, address.statistic, value));
    plotted.putAll(other.plotted);
  }

  /** Keeps what a figure draws but does not print, such as a whole curve. */
  public void putForPlot(Key key, Record data) {
    plotted.put(new PlotAddress(key, data.getClass()), data);
  }

  public Estimate number(Key key, String statistic) {
    return requireNonNull(
        numbers.get(new Address(key, statistic)), () -> "no " + statistic + " of " + key);
  }

  public boolean has(Key key, String statistic) {
    return numbers.containsKey(new Address(key, statistic));
  }

  public boolean hasAny(AnalysisName analysis) {
    return analyses.contains(analysis);
  }

  public int count(Key key, String statistic) {
    return (int) number(key, statistic).orNaN();
  }

  public Effect effect(Key key) {
    return new Effect(
        number(key, "coef"),
        number(key, "se"),
        number(key, "ratio"),
        number(key, "lower"),
        number(key, "upper"),
        number(key, "p"));
  }

  public ChiSquare test(Key key) {
    return new ChiSquare(number(key, "chi-square"), number(key, "df"), number(key, "p"));
  }

  public Interval interval(Key key) {
    return new Interval(
        number(key, "estimate"), number(key, "se"), number(key, "lower"), number(key, "upper"));
  }

  public Interval limits(Key key) {
    return new Interval(
        number(key, "estimate"), Estimate.none(""), number(key, "lower"), number(key, "upper"));
  }

  /** Empty where there is nothing to draw. */
  public <T extends Record> Optional<T> forPlot(Key key, Class<T> type) {
    return Optional.ofNullable(plotted.get(new PlotAddress(key, type))).map(type::cast);
  }

  /** Tells each value its row in results.csv, counting from this one. Returns the next row. */
  public int numberFrom(int first) {
    int row = first;
    for (Map.Entry<Address, Estimate> entry : numbers.entrySet()) {
      entry.setValue(entry.getValue().inRow(row++));
    }
    return row;
  }

  /**
   * For shells: every result becomes a placeholder, and none is left that only sparse data call
   * for.
   */
  public void blank(AnalysisName ofSparseData) {
    numbers.keySet().removeIf(address -> address.key.analysis().equals(ofSparseData));
    numbers.replaceAll(
        (address, value) ->
            new Estimate.Value(value.exists() ? value.orNaN() : 1, Estimate.PLACEHOLDER));
  }

  /** In the order in which they were put in. */
  public List<Row> rows() {
    return numbers.entrySet().stream()
        .map(e -> new Row(e.getKey().key(), e.getKey().statistic(), e.getValue()))
        .toList();
  }
}
