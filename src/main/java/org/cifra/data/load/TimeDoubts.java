package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.Trial;
import org.cifra.data.table.DateText;
import org.cifra.input.Warnings;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Name;
import org.cifra.stats.Rows;

/** Doubts about an endpoint's times and dates. */
final class TimeDoubts {
  /** A trial under way has contacts right up to its cut-off. */
  private static final int LONG_AFTER_DAYS = 180;

  private TimeDoubts() {}

  /** The flagged records are those whose "when" holds, and the times are of all the records. */
  static void ofOccurrence(
      Records records, Endpoint.Time time, Occurrence occurrence, int[] flagged, double[] times) {
    records
        .field(occurrence.at())
        .ifPresent(
            at -> {
              Records timed = records.select(Rows.where(records.size(), i -> !at.missing(i)));
              new Selection(timed)
                  .check(occurrence.when(), "For them it counts as not having happened");
              if (!occurrence.when().isEmpty()) {
                String flags =
                    occurrence.when().stream()
                        .map(condition -> quote(condition.column().text()))
                        .collect(Collectors.joining(" and "));
                records.warn(
                    at,
                    IntStream.of(flagged).filter(at::missing).toArray(),
                    count ->
                        "column "
                            + quote(at.name())
                            + " has no value for "
                            + count
                            + ", although by "
                            + flags
                            + " it happened. Without a time it counts as not having happened.",
                    "Give the time");
              }
              if (time.from() == null
                  && !occurrence.at().text().equalsIgnoreCase(time.column().text())) {
                warnOfZeros(records, at, times);
              }
            });
  }

  /** Times that were rounded have as many of other values. */
  private static void warnOfZeros(Records records, Field at, double[] times) {
    int[] zeros = Rows.where(times.length, i -> times[i] == 0);
    if (zeros.length < 3
        || zeros.length < 0.05 * Arrays.stream(times).filter(t -> t >= 0).count()) {
      return;
    }
    long commonest =
        Arrays.stream(times)
            .filter(t -> t > 0)
            .boxed()
            .collect(Collectors.groupingBy(t -> t, Collectors.counting()))
            .values()
            .stream()
            .max(Long::compare)
            .orElse(0L);
    if (zeros.length > 2 * commonest) {
      records.warn(
          at,
          zeros,
          count ->
              "column "
                  + quote(at.name())
                  + " is 0 for "
                  + count
                  + ", and for them it counts as having happened at time 0.",
          "If 0 means never, add a \"when\", or leave the cell empty");
    }
  }

  static void ofTimesOfDay(Records records, Endpoint endpoint) {
    Endpoint.Time time = endpoint.time();
    if (time.from() == null || time.counting() == Endpoint.Counting.DAYS) {
      return;
    }
    List<Field> fields =
        Stream.concat(
                Stream.of(time.from(), time.column()),
                endpoint.occurrences().stream().map(Occurrence::at))
            .flatMap(name -> records.field(name).stream())
            .toList();
    // Where every date has the same time, to drop it changes nothing.
    if (fields.stream()
            .flatMapToDouble(
                field -> {
                  double[] seconds = field.timesOfDay(DateText.TimeOfDay::seconds, 0);
                  return IntStream.range(0, records.size())
                      .filter(i -> !field.missing(i))
                      .mapToDouble(i -> seconds[i]);
                })
            .distinct()
            .limit(2)
            .count()
        < 2) {
      return;
    }
    for (Field field : fields) {
      double[] seconds = field.timesOfDay(DateText.TimeOfDay::seconds, Double.NaN);
      String column = "column " + quote(field.name());
      int timed = Rows.where(seconds.length, i -> seconds[i] > 0).length;
      if (time.elapsed()) {
        records.warn(
            field,
            Rows.where(
                seconds.length,
                i ->
                    Double.isNaN(seconds[i])
                        && !field.missing(i)
                        && !(field.typedDate(i) && timed > 0)),
            count -> column + " has no time of day for " + count + ", so midnight is taken.",
            "Give the time");
      } else if (timed > 0) {
        records
            .complaints()
            .warnings()
            .add(
                time.column().place(),
                column
                    + " has a time of day for "
                    + records.count(timed)
                    + ", which is dropped: only whole days count.",
                "To use it, add \"elapsed: true\" to this \"time\"; to keep to whole days,"
                    + " \"elapsed: false\".");
      }
    }
  }

  static void ofCutoff(Plan plan, List<Trial.EndpointData> endpoints, Warnings warnings) {
    OptionalDouble latest =
        endpoints.stream()
            .map(Trial.EndpointData::calendar)
            .filter(Objects::nonNull)
            .mapToDouble(Trial.Calendar::latest)
            .max();
    plan.cutoff()
        .ifPresent(
            cutoff ->
                latest.ifPresent(
                    last -> {
                      long days = cutoff.toEpochDay() - (long) last;
                      if (days > LONG_AFTER_DAYS) {
                        Name column = plan.endpoints().get(0).time().column();
                        warnings.add(
                            column.place(),
                            "the cut-off, "
                                + cutoff
                                + ", is "
                                + days
                                + " days after the last contact in the data, "
                                + LocalDate.ofEpochDay((long) last)
                                + ", so it cuts nothing.",
                            "Check the \"cutoff\", and that the dates of column "
                                + quote(column.text())
                                + " are read as they were meant: SAS counts days from 1960, and R"
                                + " from 1970.");
                      }
                    }));
  }
}
