package org.cifra.stats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;

/**
 * Follow-up cut at each onset of an indicator that is 0 up to and including its time and 1 after
 * it. A subject has at most one more row than there are indicators.
 */
public final class Episodes {
  private Episodes() {}

  private record Episode(int subject, double start, double stop, int cause) {}

  /** With a further column for each indicator. An onset that never comes is infinite. */
  public static RegressionData of(RegressionData subjects, List<double[]> onsets) {
    Outcomes outcomes = subjects.outcomes();
    List<double[]> tied =
        onsets.stream()
            .map(
                times -> Arrays.stream(times).map(t -> Times.nearest(outcomes.time(), t)).toArray())
            .toList();
    List<Episode> episodes = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      int subject = i;
      double end = outcomes.time()[i];
      double entry = outcomes.sampling().lateEntry() ? outcomes.sampling().entry()[i] : -1;
      double start = entry;
      for (double onset :
          tied.stream()
              .mapToDouble(times -> times[subject])
              .filter(t -> t > entry && t < end)
              .sorted()
              .distinct()
              .toArray()) {
        episodes.add(new Episode(i, start, onset, Outcomes.CENSORED));
        start = onset;
      }
      episodes.add(new Episode(i, start, end, outcomes.cause()[i]));
    }
    episodes.sort(Comparator.comparingDouble(Episode::stop));
    int[] subject = episodes.stream().mapToInt(Episode::subject).toArray();
    double[][] columns =
        Stream.concat(
                Arrays.stream(subjects.columns()).map(x -> Rows.pick(x, subject)),
                tied.stream()
                    .map(
                        times ->
                            episodes.stream()
                                .mapToDouble(e -> times[e.subject] <= e.start ? 1 : 0)
                                .toArray()))
            .toArray(double[][]::new);
    Outcomes split =
        outcomes.inStretches(
            subject,
            episodes.stream().mapToDouble(Episode::start).toArray(),
            episodes.stream().mapToDouble(Episode::stop).toArray(),
            episodes.stream().mapToInt(Episode::cause).toArray());
    return new RegressionData(split, columns, Rows.pick(subjects.stratum(), subject));
  }
}
