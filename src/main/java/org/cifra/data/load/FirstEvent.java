package org.cifra.data.load;

import static java.util.Objects.requireNonNull;
import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cifra.data.Endings;
import org.cifra.data.Terminator;
import org.cifra.data.table.Codes;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Component;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.IntercurrentEvent;
import org.cifra.plan.source.Occurrence;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;

/**
 * Each record's time and cause, in the records' order. Of several events the earliest counts; of
 * tied ones a cause comes before an intercurrent event, and then the one that the plan lists first.
 * The horizon applies after that.
 */
final class FirstEvent {
  private static final int NONE = -1;

  private final Endpoint endpoint;
  private final List<Terminator> terminators;

  /** For each of those, when it happened to each record; NaN if not while they were in contact. */
  private final List<double[]> happened = new ArrayList<>();

  private final double[] time;

  /** What ended each record's follow-up, as its place among the terminators. */
  private final int[] ender;

  private final BitSet wonTie = new BitSet();
  private final BitSet pastHorizon = new BitSet();
  private final int[] causeInFile;
  private final int[] cause;

  FirstEvent(Endpoint endpoint, Records records, EndpointTimes times) {
    this.endpoint = endpoint;
    terminators = Terminator.of(endpoint);
    double[] last = times.lastContact();
    time = last.clone();
    ender = new int[last.length];
    Arrays.fill(ender, NONE);
    int[] status = status(records);
    for (Component component : endpoint.components().toList()) {
      Occurrence own = component.occurrence();
      int place = happened.size();
      take(
          own != null
              ? times.eventTimes(own)
              : IntStream.range(0, last.length)
                  .mapToDouble(i -> status[i] == place && !times.cutShort(i) ? last[i] : Double.NaN)
                  .toArray());
    }
    causeInFile = causes();
    for (IntercurrentEvent event : endpoint.estimand().intercurrent()) {
      double[] at = times.timesOf(event.occurrence(), event.plus());
      Arrays.setAll(at, i -> Times.after(at[i], last[i]) ? Double.NaN : at[i]);
      take(at);
    }
    endpoint.estimand().horizon().ifPresent(this::censorAt);
    cause = causes();
  }

  double[] time() {
    return time;
  }

  int[] cause() {
    return cause;
  }

  /** Before intercurrent events and the horizon. */
  int[] causeInFile() {
    return causeInFile;
  }

  /** Whether follow-up ran to the last contact with nothing happening. */
  boolean lastSeenEventFree(int record) {
    return ender[record] == NONE && !pastHorizon.get(record);
  }

  boolean censoredByIntercurrentEvent(int record) {
    return ender[record] != NONE && cause[record] == Outcomes.CENSORED;
  }

  private void take(double[] at) {
    int place = happened.size();
    happened.add(at);
    Terminator own = terminators.get(place);
    for (int i : Rows.where(at.length, record -> own.acts() && !Double.isNaN(at[record]))) {
      if (ender[i] == NONE || Times.after(time[i], at[i])) {
        time[i] = at[i];
        ender[i] = place;
        wonTie.clear(i);
      } else if (!Times.after(at[i], time[i])
          && own.cause() != null
          && own.causeNumber() != terminators.get(ender[i]).causeNumber()) {
        wonTie.set(i);
      }
    }
  }

  private void censorAt(double horizon) {
    for (int i : Rows.where(time.length, record -> Times.after(time[record], horizon))) {
      time[i] = horizon;
      ender[i] = NONE;
      pastHorizon.set(i);
    }
  }

  private int[] causes() {
    return Arrays.stream(ender)
        .map(place -> place == NONE ? Outcomes.CENSORED : terminators.get(place).causeNumber())
        .toArray();
  }

  Endings endings() {
    List<Endings.Part> parts = new ArrayList<>();
    List<BitSet> intercurrent = new ArrayList<>();
    for (int place = 0; place < terminators.size(); place++) {
      Terminator one = terminators.get(place);
      if (one.isPart(terminators)) {
        parts.add(
            new Endings.Part(requireNonNull(one.cause()), one.id(), one.label(), endedBy(place)));
      }
      if (one.event() != null) {
        intercurrent.add(one.acts() ? endedBy(place) : whileFollowed(happened.get(place)));
      }
    }
    return new Endings(
        endpoint.derived() ? endpoint.causes().stream().map(this::derivation).toList() : List.of(),
        parts,
        intercurrent);
  }

  private BitSet endedBy(int place) {
    return records(i -> ender[i] == place);
  }

  /** A cause wins a tie here too. */
  private BitSet whileFollowed(double[] at) {
    return records(
        i ->
            !Double.isNaN(at[i])
                && ((ender[i] != NONE && terminators.get(ender[i]).component() != null)
                    ? Times.after(time[i], at[i])
                    : !Times.after(at[i], time[i])));
  }

  private Endings.Derivation derivation(Cause one) {
    BitSet recorded = new BitSet();
    for (int place :
        Rows.where(terminators.size(), t -> terminators.get(t).causeNumber() == one.number())) {
      double[] at = happened.get(place);
      recorded.or(
          records(i -> !Double.isNaN(at[i]) && !Times.after(at[i], endpoint.estimand().end())));
    }
    return new Endings.Derivation(
        one,
        recorded.cardinality(),
        Rows.count(cause, one.number()),
        records(i -> cause[i] == one.number() && wonTie.get(i)).cardinality());
  }

  private BitSet records(IntPredicate chosen) {
    BitSet records = new BitSet();
    IntStream.range(0, time.length).filter(chosen).forEach(records::set);
    return records;
  }

  /** The place of the component that each record's status names. */
  private int[] status(Records records) {
    if (endpoint.status() == null) {
      return IntStream.generate(() -> NONE).limit(records.size()).toArray();
    }
    List<String> codes = new ArrayList<>(endpoint.censored());
    List<Integer> meanings = new ArrayList<>(Collections.nCopies(codes.size(), NONE));
    List<Component> components = endpoint.components().toList();
    for (int place = 0; place < components.size(); place++) {
      codes.addAll(components.get(place).codes());
      meanings.addAll(Collections.nCopies(components.get(place).codes().size(), place));
    }
    int[] found =
        new Cells(records)
            .codes(
                endpoint.status(),
                codes,
                true,
                "\"causes\" or \"censored\" of endpoint " + quote(endpoint.id()));
    return Arrays.stream(found)
        .map(code -> code == Codes.NONE ? NONE : meanings.get(code))
        .toArray();
  }
}
