package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.data.Trial;
import org.cifra.data.table.Codes;
import org.cifra.plan.Endpoint;
import org.cifra.plan.Name;
import org.cifra.plan.Occurrence;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.jspecify.annotations.Nullable;

/** Reads an endpoint's times, from numbers or from dates, in its report unit. NaN is none. */
final class Clock {
  private final Records records;
  private final Endpoint.Time time;
  private final double[] entry;
  private final double[] lastContact;
  private final Optional<LocalDate> cutoff;

  /** The records are those who entered by the cut-off. */
  Clock(Records records, Endpoint.Time time, Optional<LocalDate> cutoff) {
    this.records = records;
    this.time = time;
    this.cutoff = cutoff;
    entry = time.from() == null ? new double[0] : new Cells(records).days(time.from(), true);
    lastContact = read(time.column(), Rows.all(records.size()), true);
  }

  static Records enteredBy(LocalDate cutoff, Records records, Name from) {
    double[] entry = new Cells(records).days(from, true);
    Records entered =
        records.select(Rows.where(entry.length, i -> !(entry[i] > cutoff.toEpochDay())));
    if (entered.size() == 0 && records.size() > 0) {
      records
          .complaints()
          .faults()
          .add(
              from.place(),
              "nobody had entered by the cut-off, "
                  + cutoff
                  + ", going by column "
                  + quote(from.text())
                  + ". Give a later \"cutoff\".");
    }
    return entered;
  }

  /** Each record's last contact, or the cut-off if that is earlier. */
  double[] lastContact() {
    return cutoff.isEmpty()
        ? lastContact
        : IntStream.range(0, lastContact.length)
            .mapToDouble(i -> Math.min(lastContact[i], limit(i)))
            .toArray();
  }

  /** Whether the last contact, and so the status then, lies after the cut-off. */
  boolean cutShort(int record) {
    return Times.after(lastContact[record], limit(record));
  }

  private double limit(int record) {
    return cutoff.isEmpty()
        ? Double.POSITIVE_INFINITY
        : time.unit().convert(cutoff.get().toEpochDay() - entry[record] + 1, time.report());
  }

  Trial.@Nullable Calendar calendar(int enteredLater) {
    if (time.from() == null) {
      return null;
    }
    double latest =
        IntStream.range(0, entry.length)
            .mapToDouble(i -> entry[i] + Math.rint(lastContact[i] * time.report().days()) - 1)
            .max()
            .orElse(0);
    return new Trial.Calendar(
        entry, cutoff.map(date -> (double) date.toEpochDay()).orElse(latest), enteredLater);
  }

  /**
   * When an event happened to each subject, if by the cut-off. It cannot be later than the last
   * contact.
   */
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
    Arrays.setAll(times, i -> Times.after(times[i], limit(i)) ? Double.NaN : times[i]);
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
    Arrays.setAll(times, i -> Math.min(times[i], limit(i)));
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
