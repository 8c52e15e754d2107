package org.cifra.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.data.AdverseEvents;
import org.cifra.data.Cohort;
import org.cifra.data.Endings;
import org.cifra.data.Trial;
import org.cifra.input.Plural;
import org.cifra.plan.Plan;
import org.cifra.plan.design.Scenario;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.IntercurrentEvent;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Standing;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.interim.Monitored;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Display;
import org.cifra.report.section.EstimandLines;
import org.cifra.report.template.TemplateSet;
import org.cifra.report.topic.hypotheses.HypothesesTopic;
import org.cifra.report.words.Wording;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Sampling;

/** What was understood of a plan and its data, as plain text. Nothing is estimated. */
public final class PlanReadBack {
  private static final int MOST_LISTED = 40;

  private PlanReadBack() {}

  /** Unless {@code byArm}, nothing in the text depends on who got which arm. */
  public static String of(Trial trial, boolean byArm) {
    Plan plan = trial.plan();
    List<String> lines = new ArrayList<>(List.of("Study " + plan.study().id()));
    trial
        .sources()
        .forEach(
            source -> lines.add("Data: " + source.file().name() + ": " + source.description()));
    Variable.Categorical treatment = plan.treatment();
    lines.add(
        treatment == null
            ? plan.followed().isEmpty() ? "No data yet" : "Arms: none, one cohort"
            : "Arms: "
                + treatment.reference().label()
                + " (reference); "
                + treatment.compared().stream()
                    .map(Level::label)
                    .collect(Collectors.joining("; ")));
    lines.addAll(designAndLook(plan));
    Wording wording = new Wording(TemplateSet.builtIn());
    for (Trial.EndpointData data : trial.endpoints()) {
      lines.add("");
      lines.add(
          "Endpoint "
              + data.endpoint().id()
              + ": "
              + data.endpoint().label()
              + standing(data.endpoint().standing()));
      EstimandLines.of(plan, data.endpoint(), wording)
          .forEach(fact -> lines.add("  " + fact.name() + ": " + fact.value()));
      lines.add(
          "  "
              + data.endpoint().population().label()
              + ": "
              + data.cohort().size()
              + " of "
              + Plural.of(data.rowsRead(), "subject"));
      lines.addAll(counts(data, data.cohort(), "  "));
      lines.addAll(settings(plan, data.endpoint()));
      lines.addAll(design(data));
      data.covariates()
          .forEach(
              covariate ->
                  lines.add(
                      "  "
                          + covariate.label()
                          + ": "
                          + values(covariate, data.cohort().complete(List.of(covariate)))));
      data.endings().derivation().stream()
          .filter(d -> d.tiesWon() > 0)
          .forEach(d -> lines.add("  Ties settled for " + d.cause().label() + ": " + d.tiesWon()));
      if (byArm && treatment != null) {
        for (Level arm : treatment.levels()) {
          Cohort subjects = data.cohort().at(treatment, arm);
          lines.add("  " + arm.label() + ": " + Plural.of(subjects.size(), "subject"));
          lines.addAll(subjects.size() == 0 ? List.of() : counts(data, subjects, "    "));
        }
      }
    }
    Optional.ofNullable(trial.safety()).ifPresent(events -> lines.addAll(adverseEvents(events)));
    if (!plan.testing().hypotheses().isEmpty()) {
      lines.add("");
      lines.add(
          plan.interim() == null
              ? "Hypotheses"
              : "Hypotheses, of which an interim look tests only those that it monitors");
      HypothesesTopic.readBack(plan, wording).forEach(line -> lines.add("  " + line));
    }
    return String.join("\n", lines).replace('\u00a0', ' ') + "\n";
  }

  private static String standing(Standing standing) {
    if (standing.variant()) {
      return " (a sensitivity analysis of " + standing.parent() + ")";
    }
    return standing.role() == null ? "" : " (" + standing.role().keyword() + ")";
  }

  private static String scenario(Scenario scenario) {
    List<String> facts = new ArrayList<>(List.of(scenario.model().keyword()));
    if (scenario.hasMargin()) {
      facts.add("margin " + Decimals.plain(scenario.margin()));
    }
    if (scenario.dropout() > 0) {
      facts.add("dropout " + Decimals.plain(scenario.dropout()));
    }
    if (scenario.hasLooks()) {
      facts.add(
          scenario.looks().spending().keyword()
              + " looks at "
              + scenario.looks().fractions().stream()
                  .map(Decimals::plain)
                  .collect(Collectors.joining(", ")));
    }
    return scenario.label() + " (" + String.join(", ", facts) + ")";
  }

  private static List<String> designAndLook(Plan plan) {
    List<String> lines = new ArrayList<>();
    Optional.ofNullable(plan.design())
        .ifPresent(
            design ->
                lines.add(
                    "Design: "
                        + design.scenarios().stream()
                            .map(PlanReadBack::scenario)
                            .collect(Collectors.joining("; "))));
    Optional.ofNullable(plan.monitoring())
        .ifPresent(look -> look.monitored().forEach(test -> lines.add(monitoring(look, test))));
    return lines;
  }

  private static List<String> counts(Trial.EndpointData data, Cohort subjects, String indent) {
    Endpoint endpoint = data.endpoint();
    Outcomes outcomes = subjects.outcomes();
    List<String> missing = new ArrayList<>();
    for (Variable covariate : data.covariates()) {
      int count = subjects.size() - subjects.complete(List.of(covariate)).size();
      if (count > 0) {
        missing.add(covariate.label() + " " + count);
      }
    }
    List<IntercurrentEvent> events = endpoint.estimand().intercurrent();
    String intercurrent =
        IntStream.range(0, events.size())
            .mapToObj(
                e ->
                    "\n"
                        + indent
                        + events.get(e).label()
                        + ": "
                        + Plural.of(
                            subjects.count(data.endings().intercurrent().get(e)), "subject"))
            .collect(Collectors.joining());
    return List.of(
        indent
            + "Times: "
            + Display.fixed(outcomes.time()[0], 2)
            + " to "
            + Display.fixed(outcomes.lastTime(), 2)
            + " "
            + endpoint.time().report().keyword(),
        indent
            + "Events: "
            + endpoint.causes().stream()
                .map(
                    cause ->
                        cause.label()
                            + " "
                            + outcomes.count(cause.number())
                            + parts(data.endings().of(cause), subjects))
                .collect(Collectors.joining("; "))
            + "; censored "
            + outcomes.count(Outcomes.CENSORED)
            + intercurrent,
        indent + "Missing values: " + (missing.isEmpty() ? "none" : String.join("; ", missing)));
  }

  private static String parts(List<Endings.Part> parts, Cohort subjects) {
    return parts.isEmpty()
        ? ""
        : parts.stream()
            .map(part -> part.label() + " " + subjects.count(part.records()))
            .collect(Collectors.joining(", ", " (", ")"));
  }

  private static List<String> settings(Plan plan, Endpoint endpoint) {
    List<Variable> model = plan.withTreatment(endpoint.adjust());
    String times = list(endpoint.timepoints().stream().map(t -> time(endpoint, t)).toList());
    return List.of(
        "  Primary cause: " + endpoint.primary().label(),
        "  Timepoints: " + (times.isEmpty() ? "not prespecified" : times),
        "  Main model: "
            + (model.isEmpty() ? "none" : labels(model))
            + (endpoint.strata().isEmpty() ? "" : "; stratified by " + labels(endpoint.strata())));
  }

  /** A range shows up a code for missing, such as -99, that would otherwise be fitted. */
  private static String values(Variable covariate, Cohort known) {
    if (covariate instanceof Variable.Categorical categorical) {
      if (categorical.levels().size() > MOST_LISTED) {
        return categorical.levels().size() + " levels";
      }
      return categorical.levels().stream()
          .map(level -> level.label() + " (" + known.at(categorical, level).size() + ")")
          .collect(Collectors.joining("; "));
    }
    var range = Arrays.stream(known.numbers(covariate)).summaryStatistics();
    return range.getCount() == 0
        ? "no values"
        : Decimals.plain(range.getMin()) + " to " + Decimals.plain(range.getMax());
  }

  private static String time(Endpoint endpoint, double t) {
    String unit = endpoint.time().report().keyword();
    return Decimals.plain(t) + " " + (t == 1 ? unit.replaceFirst("s$", "") : unit);
  }

  private static String labels(List<? extends Variable> variables) {
    return list(variables.stream().map(Variable::label).toList());
  }

  private static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  private static String monitoring(Interim look, Monitored test) {
    return "Interim: "
        + (look.last() ? "final " : "")
        + "look "
        + (test.earlierLooks().size() + 1)
        + " at "
        + (test.hypothesis().isEmpty()
            ? "endpoint " + test.endpoint()
            : "hypothesis " + test.hypothesis())
        + ", "
        + (look.cutoff() == null ? "with no cut-off" : "cut off at " + look.cutoff())
        + (look.mask() ? ", masked" : ", not masked")
        + "; one-sided alpha "
        + Decimals.plain(test.alpha())
        + ", "
        + Plural.of(test.plannedEvents(), "planned event")
        + (look.futility() == null ? "" : ", with a futility boundary");
  }

  private static List<String> adverseEvents(AdverseEvents events) {
    Trial.EndpointData data = events.followed();
    return List.of(
        "",
        data.endpoint().label(),
        "  "
            + data.endpoint().population().label()
            + ": "
            + data.cohort().size()
            + " of "
            + Plural.of(data.rowsRead(), "subject"),
        "  Competing: "
            + data.endpoint().causes().stream()
                .map(cause -> cause.label() + " " + data.cohort().outcomes().count(cause.number()))
                .collect(Collectors.joining("; ")),
        "  Records: "
            + events.accounts().entrySet().stream()
                .map(fate -> fate.getKey().keyword().replace('-', ' ') + " " + fate.getValue())
                .collect(Collectors.joining("; ")),
        "  "
            + Plural.of(events.of(AdverseEvents.Kind.TERM).size(), "term")
            + ", "
            + Plural.of(events.of(AdverseEvents.Kind.SYSTEM).size(), "organ system")
            + events.of(AdverseEvents.Kind.SET).stream()
                .map(set -> "; " + set.label() + ": " + Plural.of(set.events().length, "record"))
                .collect(Collectors.joining()));
  }

  private static List<String> design(Trial.EndpointData data) {
    Sampling sampling = data.cohort().outcomes().sampling();
    List<String> lines = new ArrayList<>();
    Function<double[], String> range =
        values ->
            Display.fixed(Arrays.stream(values).min().orElseThrow(), 2)
                + " to "
                + Display.fixed(Arrays.stream(values).max().orElseThrow(), 2);
    if (sampling.lateEntry()) {
      lines.add(
          "  Entry: "
              + range.apply(sampling.entry())
              + " "
              + data.endpoint().time().report().keyword()
              + "; "
              + data.enteredTooLate()
              + " left out for entering too late");
    }
    if (sampling.clustered()) {
      lines.add("  Clusters: " + sampling.clustersPresent());
    }
    if (sampling.weighted()) {
      lines.add("  Weights: " + range.apply(sampling.weight()) + " times their mean");
    }
    for (Variable variable :
        Stream.concat(data.endpoint().adjust().stream(), data.endpoint().strata().stream())
            .toList()) {
      if (variable.missing() != Variable.Missing.LEFT_OUT) {
        lines.add("  " + variable.label() + ", where missing: " + variable.missing().keyword());
      }
      if (variable.isSpline()) {
        lines.add(
            "  "
                + variable.label()
                + ": a spline with knots at "
                + list(data.cohort().knots(variable).stream().map(Decimals::plain).toList()));
      }
    }
    return lines;
  }
}
