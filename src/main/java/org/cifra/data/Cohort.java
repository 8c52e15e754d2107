package org.cifra.data;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;

/** The subjects of one endpoint, sorted by time once. Every selection of them stays sorted. */
public final class Cohort {
  private final Outcomes outcomes;
  private final Function<Variable, Values> source;
  private final Map<Variable, Values> values = new ConcurrentHashMap<>();
  private final int[] records;
  private final BitSet informative;

  /**
   * Makes a cohort.
   *
   * @param records each subject's place among the endpoint's records
   * @param informative the records whose censoring may not be independent
   */
  public Cohort(
      Outcomes outcomes, Map<Variable, Values> values, int[] records, BitSet informative) {
    this(
        outcomes,
        variable -> requireNonNull(values.get(variable), variable.name()),
        records,
        informative);
  }

  /** A selection copies a variable's values only when they are asked for. */
  private Cohort(
      Outcomes outcomes, Function<Variable, Values> source, int[] records, BitSet informative) {
    this.records = records;
    this.informative = informative;
    this.outcomes = outcomes;
    this.source = source;
  }

  /** Times are in the endpoint's report unit, and causes go by {@link Cause#number}. */
  public Outcomes outcomes() {
    return outcomes;
  }

  public int size() {
    return outcomes.size();
  }

  public int record(int subject) {
    return records[subject];
  }

  public boolean informative(int subject) {
    return informative.get(records[subject]);
  }

  public Values values(Variable variable) {
    return values.computeIfAbsent(variable, source);
  }

  /** A numeric variable's values, or an internal covariate's times of onset. */
  public double[] numbers(Variable variable) {
    return ((Values.Numbers) values(variable)).number();
  }

  public List<Double> knots(Variable variable) {
    return ((Values.Numbers) values(variable)).knots();
  }

  public int[] levels(Variable.Categorical variable) {
    return ((Values.Levels) values(variable)).level();
  }

  public Cohort where(IntPredicate keep) {
    int[] subjects = Rows.where(size(), keep);
    return subjects.length == size() ? this : with(outcomes, subjects);
  }

  /** These subjects in this order, which must sort the given outcomes by time. */
  public Cohort with(Outcomes replaced, int[] subjects) {
    return new Cohort(
        replaced.select(subjects),
        variable -> values(variable).select(subjects),
        Rows.pick(records, subjects),
        informative);
  }

  Cohort without(Variable removed) {
    return new Cohort(
        outcomes,
        variable ->
            requireNonNull(variable.equals(removed) ? null : values(variable), variable.name()),
        records,
        informative);
  }

  /** The subjects who have one of these levels. */
  public Cohort at(Variable.Categorical variable, Level... wanted) {
    int[] level = levels(variable);
    Set<Level> chosen = Set.of(wanted);
    boolean[] keep = new boolean[variable.levels().size()];
    for (int l = 0; l < keep.length; l++) {
      keep[l] = chosen.contains(variable.levels().get(l));
    }
    return where(i -> level[i] != Values.Levels.MISSING && keep[level[i]]);
  }

  /** The subjects who have a value for each of the variables. */
  public Cohort complete(List<? extends Variable> variables) {
    List<Values> needed =
        variables.stream().map(this::values).filter(column -> column.missingCount() > 0).toList();
    return needed.isEmpty()
        ? this
        : where(i -> needed.stream().noneMatch(column -> column.missing(i)));
  }

  /** Numbers from 0 the combinations of levels that occur. No value may be missing. */
  public int[] combinations(List<Variable.Categorical> variables) {
    int[] combination = new int[size()];
    int count = 1;
    for (Variable.Categorical variable : variables) {
      int[] level = levels(variable);
      int[] numbers = new int[count * variable.levels().size()];
      count = 0;
      for (int i = 0; i < combination.length; i++) {
        int pair = combination[i] * variable.levels().size() + level[i];
        if (numbers[pair] == 0) {
          numbers[pair] = ++count;
        }
        combination[i] = numbers[pair] - 1;
      }
    }
    return combination;
  }

  /** How many of the subjects are among these records. */
  public int count(BitSet chosen) {
    return Rows.where(size(), i -> chosen.get(records[i])).length;
  }
}
