package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cifra.data.Cohort;
import org.cifra.input.Faults;
import org.cifra.plan.Decimals;
import org.cifra.plan.Endpoint;
import org.cifra.plan.Name;
import org.cifra.plan.Variable;
import org.cifra.stats.Times;

/** What an endpoint may do, but seldom means to. */
final class Slips {
  private Slips() {}

  static void warn(Endpoint endpoint, Cohort cohort, Faults warnings) {
    double longest = cohort.outcomes().lastTime();
    endpoint.timepoints().stream()
        .filter(t -> Times.after(t, longest))
        .findFirst()
        .ifPresent(
            t ->
                warnings.add(
                    endpoint.time().column().place(),
                    "the timepoint "
                        + Decimals.plain(t)
                        + " of endpoint "
                        + quote(endpoint.id())
                        + " is after everyone's follow-up. Timepoints are in the report unit, "
                        + endpoint.time().report().keyword()
                        + "."));
    List<String> outcome =
        Stream.of(endpoint.time().column(), endpoint.status())
            .filter(Objects::nonNull)
            .map(Name::text)
            .toList();
    for (Variable variable :
        Stream.concat(endpoint.adjust().stream(), endpoint.strata().stream()).toList()) {
      String covariate = "covariate " + quote(variable.name());
      if (outcome.stream().anyMatch(variable.column().text()::equalsIgnoreCase)) {
        warnings.add(
            variable.column().place(),
            covariate
                + " is the outcome of endpoint "
                + quote(endpoint.id())
                + ", so a model with it means nothing. Keep to what was known at baseline.");
      } else if (cohort.size() > 0 && cohort.complete(List.of(variable)).size() == 0) {
        warnings.add(
            variable.column().place(),
            covariate
                + " is missing for everyone in endpoint "
                + quote(endpoint.id())
                + ", so its main model has no subjects. Check the column.");
      }
    }
  }
}
