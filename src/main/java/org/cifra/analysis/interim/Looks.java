package org.cifra.analysis.interim;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.plan.interim.Interim;
import org.cifra.stats.Estimate;
import org.cifra.stats.Normal;
import org.cifra.stats.interim.Boundaries;
import org.cifra.stats.interim.FutilityBoundaries;
import org.cifra.stats.interim.Spending;

/**
 * The looks of one comparison: the earlier ones, this one with so many events, and unless that ends
 * the trial, a final one.
 */
record Looks(Interim interim, Watch watch, int events) {
  boolean ends() {
    return interim.last() || events >= watch.test().plannedEvents();
  }

  private List<Integer> all() {
    return Stream.of(
            watch.test().earlierLooks().stream(),
            Stream.of(events),
            Stream.of(watch.test().plannedEvents()).filter(unused -> !ends()))
        .flatMap(counts -> counts)
        .toList();
  }

  /** This look has no boundary unless it has more events than the last. */
  private boolean counts(int look) {
    return look != watch.now() || events > watch.test().lastLook();
  }

  private double[] information() {
    List<Integer> all = all();
    return IntStream.range(0, all.size())
        .filter(this::counts)
        .mapToDouble(look -> (double) all.get(look) / watch.test().plannedEvents())
        .toArray();
  }

  private static Spending shape(Interim.Spending named) {
    return named == Interim.Spending.POCOCK ? Spending.POCOCK : Spending.OBRIEN_FLEMING;
  }

  double smallestLevel(double z) {
    return Boundaries.smallestLevel(information(), shape(interim.spending()), z);
  }

  void put(Results results) {
    double[] information = information();
    double[] spent =
        Boundaries.spent(
            information,
            shape(interim.spending()),
            watch.test().alpha(),
            ends() && counts(watch.now()));
    double[] boundaries = Boundaries.of(information, spent);
    Interim.Futility futility = ends() ? null : interim.futility();
    double[] lower =
        futility == null
            ? new double[0]
            : new FutilityBoundaries(
                    information, boundaries, shape(futility.spending()), 1 - futility.power())
                .values();
    List<Integer> all = all();
    Estimate none =
        Estimate.none(
            watch.now() == 0
                ? Reasons.NO_EVENTS
                : "the events in these two arms have not passed those of the last look");
    for (int look = 0, next = 0; look < all.size(); next += counts(look++) ? 1 : 0) {
      Key key = watch.key(look);
      Estimate boundary = counts(look) ? finite(boundaries[next], "alpha") : none;
      results.put(key, "events", all.get(look));
      results.put(key, "information", (double) all.get(look) / watch.test().plannedEvents());
      results.put(key, "alpha-spent", counts(look) ? Estimate.of(spent[next]) : none);
      results.put(key, "boundary", boundary);
      results.put(key, "nominal-p", boundary.map(Normal::above));
      if (futility != null) {
        results.put(key, "futility-boundary", counts(look) ? finite(lower[next], "beta") : none);
      }
    }
  }

  private static Estimate finite(double boundary, String spent) {
    return Double.isFinite(boundary)
        ? Estimate.of(boundary)
        : Estimate.none("there is no " + spent + " to spend at so few events");
  }
}
