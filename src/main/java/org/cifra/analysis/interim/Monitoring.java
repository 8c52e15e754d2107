package org.cifra.analysis.interim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Comparison;
import org.cifra.analysis.Findings;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.interim.Interim;
import org.cifra.stats.Estimate;
import org.cifra.stats.Normal;
import org.cifra.stats.compare.GroupTest;
import org.cifra.stats.interim.Boundaries;
import org.cifra.stats.interim.Spending;

/** The monitored test against its group sequential boundary, for each comparison by itself. */
public final class Monitoring implements Analysis.OfTrial {
  public static final AnalysisName NAME = new AnalysisName("interim");

  public static List<Comparison> pairs(AnalysisSet set) {
    return Comparison.all(set, set.monitored().orElseThrow().benefit());
  }

  /** The key of this look. Its group is empty for a comparison with the first arm. */
  public static Key key(AnalysisSet set, Comparison pair) {
    Key key =
        Key.of(NAME)
            .cause(set.endpoint().primary())
            .term(new Term(set.treatment().orElseThrow(), pair.arm()));
    return pair.against().equals(set.arms().get(0)) ? key : key.group(pair.against());
  }

  /** The key of any look, from 0: the earlier ones, this one, and then a final one. */
  public static Key key(AnalysisSet set, Comparison pair, int look) {
    int now = set.monitored().orElseThrow().earlierLooks().size();
    return key(set, pair).variant(look == now ? "" : look > now ? "final" : "look=" + (look + 1));
  }

  @Override
  public AnalysisName name() {
    return NAME;
  }

  @Override
  public boolean applies(AnalysisSet set) {
    return set.monitored().isPresent();
  }

  @Override
  public void run(List<Findings> endpoints) {
    for (Findings monitored : endpoints) {
      pairs(monitored.set()).forEach(pair -> put(monitored.set(), pair, monitored.results()));
    }
  }

  private static void put(AnalysisSet set, Comparison pair, Results results) {
    Interim interim = set.monitored().orElseThrow();
    int events = pair.subjects(set).outcomes().count(set.endpoint().primary().number());
    Estimate z =
        pair.z(
            set,
            set.endpoint().primary(),
            interim.test() == Interim.Test.GRAY ? GroupTest.GRAY : GroupTest.LOG_RANK);
    Key key = key(set, pair);
    results.put(key, "z", z);
    int now = interim.earlierLooks().size();
    List<Integer> looks = new ArrayList<>(interim.earlierLooks());
    looks.add(events);
    if (events < interim.plannedEvents()) {
      looks.add(interim.plannedEvents());
    }
    putLooks(set, pair, looks, results);
    Estimate boundary = results.number(key, "boundary");
    double towards = pair.towardsBenefit(z.orNaN());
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
                            results.number(key(set, pair, now + 1), "boundary").orNaN())));
  }

  private static void putLooks(
      AnalysisSet set, Comparison pair, List<Integer> looks, Results results) {
    Interim interim = set.monitored().orElseThrow();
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
      Key key = key(set, pair, look);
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
