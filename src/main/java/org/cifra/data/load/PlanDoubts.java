package org.cifra.data.load;

import static org.cifra.input.Fault.quote;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.Cohort;
import org.cifra.data.Trial;
import org.cifra.input.Faults;
import org.cifra.input.Place;
import org.cifra.input.Plural;
import org.cifra.input.Warnings;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.interim.Monitored;
import org.cifra.plan.text.Decimals;
import org.cifra.plan.text.Name;
import org.cifra.plan.text.YamlText;
import org.cifra.stats.Times;

/** What a plan may do with its data, but seldom means to. */
final class PlanDoubts {
  private PlanDoubts() {}

  /** Of the plan as a whole. No message depends on who got which arm. */
  static void check(Plan plan, List<Trial.EndpointData> endpoints, Complaints complaints) {
    Place whole = Place.of(plan.file().path().toString());
    if (plan.data() == null && !plan.endpoints().isEmpty()) {
      complaints
          .warnings()
          .advise(whole, "the plan names no \"data\", so only its design is reported.");
    }
    warnOfGuesses(plan, complaints.warnings());
    TimeDoubts.ofCutoff(plan, endpoints, complaints.warnings());
    Interim interim = plan.monitoring();
    if (interim == null) {
      return;
    }
    if (interim.mask() && plan.methods().seed() == 1) {
      complaints
          .warnings()
          .advise(
              whole,
              "the letters of the masked arms follow from the default seed, so anyone can work them"
                  + " out. Set a \"seed\" under \"methods\" that the board does not know, and keep"
                  + " it for every look.");
    }
    endpoints.forEach(
        data ->
            interim
                .of(data.endpoint())
                .forEach(test -> checkLooks(test, data, complaints.faults())));
  }

  private static void checkLooks(Monitored test, Trial.EndpointData data, Faults faults) {
    int events =
        data.cohort()
            .complete(data.endpoint().strata())
            .outcomes()
            .count(test.causeIn(data.endpoint()).number());
    if (!test.earlierLooks().isEmpty() && events <= test.lastLook()) {
      faults.add(
          test.place(),
          "the looks are out of order: \"earlier-looks\" ends at "
              + test.lastLook()
              + " events, and this look has "
              + events
              + ". List only the looks before this one, and check the \"cutoff\".");
    }
  }

  private static void warnOfGuesses(Plan plan, Warnings warnings) {
    List<String> lines = plan.text().lines().toList();
    List<Integer> marked =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).matches("(.*\\s)?#\\s*" + YamlText.GUESS + ".*"))
            .boxed()
            .toList();
    if (!marked.isEmpty()) {
      warnings.add(
          new Place(plan.file().path().toString(), marked.get(0) + 1),
          "the plan was drafted from the data, and still has "
              + Plural.of(marked.size(), "line")
              + " marked as a guess.",
          "Check "
              + (marked.size() == 1 ? "line " : "lines ")
              + marked.stream().map(i -> String.valueOf(i + 1)).collect(Collectors.joining(", "))
              + ", and remove the comment "
              + quote("# " + YamlText.GUESS + " ...")
              + " from each.");
    }
  }

  static void warn(Endpoint endpoint, Cohort cohort, Warnings warnings) {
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
                        + " is after everyone's follow-up.",
                    "Timepoints are in the report unit, "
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
                + ", so a model with it means nothing.",
            "Keep to what was known at baseline.");
      } else if (cohort.size() > 0 && cohort.complete(List.of(variable)).size() == 0) {
        warnings.add(
            variable.column().place(),
            covariate
                + " is missing for everyone in endpoint "
                + quote(endpoint.id())
                + ", so its main model has no subjects.",
            "Check the column.");
      }
    }
  }
}
