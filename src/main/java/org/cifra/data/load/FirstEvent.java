package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cifra.data.Trial;
import org.cifra.data.table.Codes;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.source.Occurrence;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Times;

/**
 * Each record's time and cause, in the records' order. Of several events the earliest counts, and
 * of tied ones the cause that the plan lists first.
 */
record FirstEvent(double[] time, int[] cause, List<Trial.Derivation> derivation) {

  static FirstEvent of(Endpoint endpoint, Records records, EndpointTimes times) {
    int[] status = status(endpoint, records);
    Arrays.setAll(status, i -> times.cutShort(i) ? Outcomes.CENSORED : status[i]);
    if (!endpoint.derived()) {
      return new FirstEvent(times.lastContact(), status, List.of());
    }
    double[] last = times.lastContact();
    List<double[]> candidates = new ArrayList<>();
    for (Cause cause : endpoint.causes()) {
      Occurrence own = cause.occurrence();
      candidates.add(
          own != null
              ? times.eventTimes(own)
              : IntStream.range(0, last.length)
                  .mapToDouble(i -> status[i] == cause.number() ? last[i] : Double.NaN)
                  .toArray());
    }
    double[] time = last.clone();
    int[] first = new int[last.length];
    boolean[] tied = new boolean[last.length];
    for (Cause cause : endpoint.causes()) {
      double[] at = candidates.get(cause.number() - 1);
      for (int i : Rows.where(at.length, record -> !Double.isNaN(at[record]))) {
        if (first[i] == Outcomes.CENSORED || Times.after(time[i], at[i])) {
          time[i] = at[i];
          first[i] = cause.number();
          tied[i] = false;
        } else if (!Times.after(at[i], time[i])) {
          tied[i] = true;
        }
      }
    }
    List<Trial.Derivation> derivation =
        endpoint.causes().stream()
            .map(
                cause ->
                    new Trial.Derivation(
                        cause,
                        (int)
                            Arrays.stream(candidates.get(cause.number() - 1))
                                .filter(t -> !Double.isNaN(t))
                                .count(),
                        Rows.where(first.length, i -> first[i] == cause.number()).length,
                        Rows.where(first.length, i -> first[i] == cause.number() && tied[i])
                            .length))
            .toList();
    return new FirstEvent(time, first, derivation);
  }

  private static int[] status(Endpoint endpoint, Records records) {
    if (endpoint.status() == null) {
      return new int[records.size()];
    }
    List<String> codes = new ArrayList<>(endpoint.censored());
    List<Integer> meanings = new ArrayList<>(Collections.nCopies(codes.size(), Outcomes.CENSORED));
    for (Cause cause : endpoint.causes()) {
      codes.addAll(cause.codes());
      meanings.addAll(Collections.nCopies(cause.codes().size(), cause.number()));
    }
    int[] found =
        new Cells(records)
            .codes(
                endpoint.status(),
                codes,
                true,
                "\"causes\" or \"censored\" of endpoint " + quote(endpoint.id()));
    return Arrays.stream(found)
        .map(code -> code == Codes.NONE ? Outcomes.CENSORED : meanings.get(code))
        .toArray();
  }
}
