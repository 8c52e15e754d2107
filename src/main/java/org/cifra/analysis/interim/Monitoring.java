package org.cifra.analysis.interim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Models;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.data.Cohort;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.interim.Interim;
import org.cifra.stats.Estimate;
import org.cifra.stats.Normal;
import org.cifra.stats.compare.GroupTest;
import org.cifra.stats.interim.Boundaries;
import org.cifra.stats.interim.Spending;

/** The monitored test against its group sequential boundary, for each comparison by itself. */
public final class Monitoring implements Analysis {
  /** An arm against another. */
  public record Pair(Level arm, Level against) {}

  /** Each arm with the reference. Under a mask that could be any arm, so every pair. */
  public static List<Pair> pairs(AnalysisSet scope) {
    List<Level> arms = scope.arms();
    List<Pair> pairs = new ArrayList<>();
    for (int against = 0; against < (scope.plan().masked() ? arms.size() : 1); against++) {
      for (Level arm : arms.subList(against + 1, arms.size())) {
        pairs.add(new Pair(arm, arms.get(against)));
      }
    }
    return pairs;
  }

  /** The key of this look. Its group is empty for a comparison with the first arm. */
  public static Key key(AnalysisSet scope, Pair pair) {
    Key key =
        Key.of(AnalysisName.INTERIM)
            .cause(scope.endpoint().primary())
            .term(new Term(scope.treatment().orElseThrow(), pair.arm));
    return pair.against.equals(scope.arms().get(0)) ? key : key.group(pair.against);
  }

  /** The key of any look, from 0: the earlier ones, this one, and then a final one. */
  public static Key key(AnalysisSet scope, Pair pair, int look) {
    int now = scope.monitored().orElseThrow().earlierLooks().size();
    return key(scope, pair).variant(look == now ? "" : look > now ? "final" : "look=" + (look + 1));
  }

  @Override
  public void run(AnalysisSet scope, Models models, Results results) {
    scope
        .monitored()
        .ifPresent(interim -> pairs(scope).forEach(pair -> put(scope, interim, pair, results)));
  }

  private static void put(AnalysisSet scope, Interim interim, Pair pair, Results results) {
    Variable.Categorical treatment = scope.treatment().orElseThrow();
    Cohort subjects =
        scope.cohort().complete(scope.endpoint().strata()).at(treatment, pair.against, pair.arm);
    int cause = scope.endpoint().primary().number();
    int events = subjects.outcomes().count(cause);
    int own = treatment.levels().indexOf(pair.arm);
    GroupTest test = interim.test() == Interim.Test.GRAY ? GroupTest.GRAY : GroupTest.LOG_RANK;
    Estimate excess =
        events == 0
            ? Estimate.none(Reasons.NO_EVENTS)
            : test.z(
                subjects.outcomes(),
                cause,
                Arrays.stream(subjects.levels(treatment))
                    .map(level -> level == own ? 1 : 0)
                    .toArray(),
                subjects.combinations(scope.endpoint().strata()));
    Estimate z =
        excess.map(value -> (interim.benefit() == Interim.Benefit.FEWER ? -value : value) + 0.0);
    Key key = key(scope, pair);
    results.put(key, "z", z);
    int now = interim.earlierLooks().size();
    List<Integer> looks = new ArrayList<>(interim.earlierLooks());
    looks.add(events);
    if (events < interim.plannedEvents()) {
      looks.add(interim.plannedEvents());
    }
    putLooks(scope, pair, looks, results);
    Estimate boundary = results.number(key, "boundary");
    // Under a mask either side may be the one that counts.
    double towards = scope.plan().masked() ? Math.abs(z.orNaN()) : z.orNaN();
    results.put(key, "crossed", z.exists() ? boundary.map(b -> towards >= b ? 1 : 0) : z);
    results.put(
        key,
        "conditional-power",
        events >= interim.plannedEvents()
            ? Estimate.none("the planned events have been reached, so no look is to come")
            : (z.exists() ? boundary : z)
                .map(
                    unused ->
                        Boundaries.conditionalPower(
                            towards,
                            results.number(key, "information").orNaN(),
                            results.number(key(scope, pair, now + 1), "boundary").orNaN())));
  }

  private static void putLooks(AnalysisSet scope, Pair pair, List<Integer> looks, Results results) {
    Interim interim = scope.monitored().orElseThrow();
    Spending spending =
        interim.spending() == Interim.Spending.POCOCK ? Spending.POCOCK : Spending.OBRIEN_FLEMING;
    int now = interim.earlierLooks().size();
    boolean further = looks.get(now) > interim.lastLook();
    double[] information =
        IntStream.range(0, looks.size())
            .filter(look -> further || look != now)
            .mapToDouble(look -> (double) looks.get(look) / interim.plannedEvents())
            .toArray();
    double[] boundaries = Boundaries.of(information, spending, interim.alpha());
    int next = 0;
    for (int look = 0; look < looks.size(); look++) {
      Key key = key(scope, pair, look);
      Estimate boundary =
          Estimate.none(
              now == 0
                  ? Reasons.NO_EVENTS
                  : "the events in these two arms have not passed those of the last look");
      Estimate spent = boundary;
      if (further || look != now) {
        boundary =
            Double.isFinite(boundaries[next])
                ? Estimate.of(boundaries[next])
                : Estimate.none("there is no alpha to spend at so few events");
        spent = Estimate.of(spending.spent(interim.alpha(), information[next++]));
      }
      results.put(key, "events", looks.get(look));
      results.put(key, "information", (double) looks.get(look) / interim.plannedEvents());
      results.put(key, "alpha-spent", spent);
      results.put(key, "boundary", boundary);
      results.put(key, "nominal-p", boundary.map(Normal::above));
    }
  }
}
