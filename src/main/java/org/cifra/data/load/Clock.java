package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.data.table.Codes;
import org.cifra.plan.Endpoint;
import org.cifra.plan.Name;
import org.cifra.plan.Occurrence;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;

/** Reads an endpoint's times, from numbers or from dates, in its report unit. NaN is none. */
final class Clock {
  private final Records records;
  private final Endpoint.Time time;
  private final double[] entry;
  private final double[] lastContact;

  Clock(Records records, Endpoint.Time time) {
    this.records = records;
    this.time = time;
    entry =
        time.from() == null
            ? new double[records.size()]
            : new Cells(records).days(time.from(), true);
    lastContact = read(time.column(), IntStream.range(0, records.size()).toArray(), true);
  }

  double[] lastContact() {
    return lastContact;
  }

  /** When an event happened to each subject. It cannot be later than the last contact. */
  double[] eventTimes(Occurrence occurrence) {
    double[] times = timesOf(occurrence);
    new Cells(records)
        .check(
            occurrence.at(),
            (field, i) ->
                Times.after(times[i], lastContact[i])
                    ? "which is after the last contact, "
                        + shown(time.column(), i)
                        + ". Correct one of them."
                    : null);
    return times;
  }

  /** When each subject would have been censored. Those who were need no such time. */
  double[] potentialCensoring(Name column, FirstEvent first) {
    double[] times =
        read(column, Rows.where(records.size(), i -> first.cause()[i] != Outcomes.CENSORED), true);
    new Cells(records)
        .check(
            column,
            (field, i) ->
                Times.after(first.time()[i], times[i])
                    ? "which is before the subject's event, so it is not when follow-up would have"
                        + " ended. Correct it."
                    : null);
    return times;
  }

  double[] timesOf(Occurrence occurrence) {
    int[] flagged = records.meeting(occurrence.when());
    double[] times = read(occurrence.at(), flagged, false);
    Cells cells = new Cells(records.select(flagged));
    if (!occurrence.when().isEmpty()) {
      String flags =
          occurrence.when().stream()
              .map(condition -> quote(condition.column().text()))
              .collect(Collectors.joining(" and "));
      cells.check(
          occurrence.at(),
          records.complaints().warnings(),
          (field, i) ->
              Codes.meansMissing(field.cell(i))
                  ? "although by "
                      + flags
                      + " it happened. Without a time it counts as not having happened."
                  : null);
    }
    return times;
  }

  /** The times of the chosen records, in an array for all of them. */
  private double[] read(Name column, int[] chosen, boolean required) {
    Cells cells = new Cells(records.select(chosen));
    Name from = time.from();
    double[] read = from == null ? cells.times(column, required) : cells.days(column, required);
    if (from != null) {
      cells.check(
          column,
          (field, i) ->
              read[i] < entry[chosen[i]]
                  ? "which is before entry, "
                      + shown(from, chosen[i])
                      + ". Correct one of the dates."
                  : null);
    }
    double[] times = new double[records.size()];
    Arrays.fill(times, Double.NaN);
    for (int i = 0; i < chosen.length; i++) {
      // The day of entry is day 1.
      double elapsed = from == null ? read[i] : read[i] - entry[chosen[i]] + 1;
      times[chosen[i]] =
          from == null || elapsed > 0 ? time.unit().convert(elapsed, time.report()) : Double.NaN;
    }
    return times;
  }

  private String shown(Name column, int record) {
    return records
        .field(column)
        .map(field -> quote(field.cell(record)) + " in " + quote(field.column().name()))
        .orElse("");
  }
}
