package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cifra.data.Trial;
import org.cifra.data.read.build.RawCell;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Name;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;
import org.cifra.stats.Vectors;
import org.jspecify.annotations.Nullable;

/** Reads an endpoint's times, from numbers or from dates, in its report unit. NaN is none. */
final class EndpointTimes {
  private static final int DAY = RawCell.SECONDS_PER_DAY;

  private final Records records;
  private final Endpoint.Time time;
  private final ReportedTimes reported;
  private final Optional<LocalDate> cutoff;
  private final double horizon;

  /** With dates: the moment at which each record's time is 0, in seconds. */
  private final double[] origin;

  private final double[] lastContact;

  /** The records are those who entered by the cut-off. */
  EndpointTimes(Records records, Endpoint endpoint, Plan plan) {
    this.records = records;
    cutoff = plan.cutoff();
    horizon = endpoint.estimand().end();
    time = endpoint.time();
    reported = new ReportedTimes(endpoint, plan.testing().of(endpoint));
    origin = time.from() == null ? new double[0] : moments(records, time.from(), true);
    lastContact = read(time.column(), Rows.all(records.size()), true, 0);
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

  /** The end of the cut-off's day. */
  private double limit(int record) {
    return cutoff.isEmpty()
        ? Double.POSITIVE_INFINITY
        : reported.of(cutoff.get().toEpochDay() + 1 - origin[record] / DAY);
  }

  Trial.@Nullable Calendar calendar(FirstEvent first, int enteredLater) {
    double[] times = first.time();
    if (time.from() == null) {
      return null;
    }
    double latest =
        IntStream.range(0, origin.length).mapToDouble(i -> day(i, lastContact[i])).max().orElse(0);
    double asOf = cutoff.map(date -> (double) date.toEpochDay()).orElse(latest);
    return new Trial.Calendar(
        Arrays.stream(origin).map(moment -> Math.floor(moment / DAY)).toArray(),
        IntStream.range(0, origin.length)
            .mapToDouble(i -> Math.min(asOf, day(i, times[i])))
            .toArray(),
        IntStream.range(0, origin.length)
            .mapToDouble(i -> day(i, first.censoredByIntercurrentEvent(i) ? times[i] : horizon))
            .toArray(),
        asOf,
        latest,
        enteredLater);
  }

  /** The date on which a record's time falls. */
  private double day(int record, double t) {
    double days = t * time.report().days();
    return time.elapsed()
        ? Math.floor(Math.rint(origin[record] + days * DAY) / DAY)
        : origin[record] / DAY + Math.floor(days + 1e-3) - 1;
  }

  /**
   * When an event happened to each subject, if by the cut-off. It cannot be later than the last
   * contact.
   */
  double[] eventTimes(Occurrence occurrence) {
    double[] times = timesOf(occurrence, 0);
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
        read(
            column,
            Rows.where(records.size(), i -> first.cause()[i] != Outcomes.CENSORED),
            true,
            0);
    new Cells(records)
        .check(
            column,
            (field, i) ->
                Times.after(first.time()[i], times[i])
                    ? "which is before the subject's event, so it is not when follow-up would have"
                        + " ended. Correct it."
                    : null);
    Arrays.setAll(times, i -> Math.min(times[i], Math.min(horizon, limit(i))));
    return times;
  }

  /**
   * When each subject came under observation. That may be after the horizon or the cut-off, but not
   * after their outcome.
   */
  double[] entries(Name column, FirstEvent first) {
    double[] entry = read(column, Rows.all(records.size()), true, 0);
    new Cells(records)
        .check(
            column,
            (field, i) -> {
              boolean closed =
                  first.cause()[i] == Outcomes.CENSORED
                      && !Times.after(Math.min(horizon, limit(i)), first.time()[i]);
              double end = closed ? lastContact[i] : first.time()[i];
              return Double.isNaN(entry[i] + end) || Times.after(end, entry[i])
                  ? null
                  : "but entry must come before the subject's event or last contact. Correct it, or"
                      + " leave the subject out by a population.";
            });
    return entry;
  }

  /** With so much added, in the unit of the data. */
  double[] timesOf(Occurrence occurrence, double plus) {
    int[] flagged = new Selection(records).meeting(occurrence.when());
    double[] times = read(occurrence.at(), flagged, false, plus);
    TimeDoubts.ofOccurrence(records, time, occurrence, flagged, times);
    return times;
  }

  /** The times of the chosen records, in an array for all of them. */
  private double[] read(Name column, int[] chosen, boolean required, double plus) {
    Records own = records.select(chosen);
    Name from = time.from();
    double[] read =
        from == null ? new Cells(own).times(column, required) : moments(own, column, required);
    if (from != null) {
      Arrays.setAll(read, i -> (read[i] - origin[chosen[i]]) / DAY);
      new Cells(own)
          .check(
              column,
              (field, i) ->
                  read[i] < 0
                      ? "which is before entry, "
                          + shown(from, chosen[i])
                          + ". Correct one of the dates."
                      : null);
      // The day of entry is day 1.
      Arrays.setAll(read, i -> read[i] < 0 ? Double.NaN : read[i] + (time.elapsed() ? 0 : 1));
    }
    double[] times = new double[records.size()];
    Arrays.fill(times, Double.NaN);
    for (int i = 0; i < chosen.length; i++) {
      times[chosen[i]] = reported.of(read[i] + plus);
    }
    return times;
  }

  /**
   * Seconds since 1970, which are whole and so subtract exactly. Unless time is elapsed, at
   * midnight.
   */
  private double[] moments(Records own, Name column, boolean required) {
    double[] moments =
        Arrays.stream(new Cells(own).days(column, required)).map(day -> day * DAY).toArray();
    if (time.elapsed()) {
      own.field(column)
          .ifPresent(
              field -> {
                double[] seconds =
                    field.timesOfDay(
                        at -> at.seconds() > DAY ? Double.NaN : at.seconds() - at.ahead(), 0);
                new Cells(own)
                    .check(
                        column,
                        (unused, i) ->
                            Double.isNaN(seconds[i])
                                ? "whose time of day is past midnight. Correct it."
                                : null);
                Vectors.add(moments, 1, seconds);
              });
    }
    return moments;
  }

  private String shown(Name column, int record) {
    return records
        .field(column)
        .map(field -> quote(field.cell(record)) + " in " + quote(field.name()))
        .orElse("");
  }

  /**
   * Times in another file's records, each of which belongs to one of these. One before entry is
   * negative.
   */
  double[] timesIn(Records others, Name column, int[] owner) {
    double[] read =
        time.from() == null ? new Cells(others).numbers(column) : moments(others, column, false);
    if (time.from() != null) {
      Arrays.setAll(read, i -> (read[i] - origin[owner[i]]) / DAY);
      Arrays.setAll(read, i -> read[i] < 0 || time.elapsed() ? read[i] : read[i] + 1);
    }
    return Arrays.stream(read).map(reported::of).toArray();
  }
}
