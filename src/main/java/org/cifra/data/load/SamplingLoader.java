package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cifra.plan.endpoint.CohortDesign;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.text.Name;
import org.cifra.stats.Sampling;
import org.cifra.stats.Vectors;

/** Reads each record's time of entry, cluster and weight. */
final class SamplingLoader {
  private SamplingLoader() {}

  static Sampling load(Endpoint endpoint, Records records, EndpointTimes times, FirstEvent first) {
    CohortDesign design = endpoint.design();
    int[] cluster = design.cluster() == null ? new int[0] : clusters(design.cluster(), records);
    return new Sampling(
        design.entry() == null ? new double[0] : times.entries(design.entry(), first),
        design.weights() == null ? new double[0] : weights(design.weights(), new Cells(records)),
        cluster,
        IntStream.of(cluster).max().orElse(-1) + 1);
  }

  /** With a mean of 1, so that their scale changes nothing. */
  private static double[] weights(Name column, Cells cells) {
    double[] weights =
        cells
            .records()
            .field(column)
            .map(Field::numbers)
            .orElseGet(() -> Vectors.ones(cells.records().size()));
    cells.records().field(column).ifPresent(field -> Thousands.warn(cells.records(), field));
    cells.check(
        column,
        (field, i) ->
            weights[i] > 0
                ? null
                : "but a weight must be a number above 0. Correct it, or leave the subject out by a"
                    + " population.");
    double mean = Arrays.stream(weights).filter(weight -> weight > 0).sorted().average().orElse(1);
    return Arrays.stream(weights).map(weight -> weight > 0 ? weight / mean : 1).toArray();
  }

  private static int[] clusters(Name column, Records records) {
    new Cells(records)
        .check(
            column,
            (field, i) ->
                field.missing(i)
                    ? "but every subject needs a cluster. Fill it in, or leave the subject out by a"
                        + " population."
                    : null);
    Optional<Field> field = records.field(column);
    int[] cluster = field.map(Field::groups).orElseGet(() -> new int[records.size()]);
    if (field.isPresent()
        && cluster.length > 0
        && IntStream.of(cluster).allMatch(own -> own == cluster[0])) {
      records
          .complaints()
          .faults()
          .add(
              column.place(),
              "column "
                  + quote(column.text())
                  + " puts everyone in one cluster, from which no variance can be estimated. Name"
                  + " the column of the independent units, or remove \"cluster\".");
    }
    return cluster;
  }
}
