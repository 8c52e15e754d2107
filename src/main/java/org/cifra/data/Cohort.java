package org.cifra.data;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.cifra.plan.Level;
import org.cifra.plan.Variable;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;

/** The subjects of one endpoint, sorted by time once. Every selection of them stays sorted. */
public final class Cohort {
  private final Outcomes outcomes;
  private final Map<Variable, Values> values;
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
    this.records = records;
    this.informative = informative;
    this.outcomes = outcomes;
    this.values = values;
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
    return requireNonNull(values.get(variable), variable.name());
  }

  /** A numeric variable's values, or an internal covariate's times of onset. */
  public double[] numbers(Variable variable) {
    return ((Values.Numbers) values(variable)).number();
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
    Map<Variable, Values> kept = new HashMap<>();
    values.forEach((variable, all) -> kept.put(variable, all.select(subjects)));
    return new Cohort(replaced.select(subjects), kept, Rows.pick(records, subjects), informative);
  }

  Cohort without(Variable variable) {
    Map<Variable, Values> kept = new HashMap<>(values);
    kept.remove(variable);
    return new Cohort(outcomes, kept, records, informative);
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
    List<Values> needed = variables.stream().map(this::values).toList();
    return where(i -> needed.stream().noneMatch(column -> column.missing(i)));
  }

  /** Numbers from 0 the combinations of levels that occur. No value may be missing. */
  public int[] combinations(List<Variable.Categorical> variables) {
    int[] combination = new int[size()];
    for (Variable.Categorical variable : variables) {
      int[] level = levels(variable);
      Map<Long, Integer> numbers = new HashMap<>();
      for (int i = 0; i < combination.length; i++) {
        long pair = (long) combination[i] * variable.levels().size() + level[i];
        combination[i] = numbers.computeIfAbsent(pair, unused -> numbers.size());
      }
    }
    return combination;
  }
}
