package org.cifra.job.check;

import static java.util.Objects.requireNonNull;
import static org.cifra.job.check.RCode.NULL;
import static org.cifra.job.check.RCode.flag;
import static org.cifra.job.check.RCode.list;
import static org.cifra.job.check.RCode.number;
import static org.cifra.job.check.RCode.numbers;
import static org.cifra.job.check.RCode.string;
import static org.cifra.job.check.RCode.strings;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.data.Trial;
import org.cifra.data.table.Layout;
import org.cifra.input.Place;
import org.cifra.input.Refusal;
import org.cifra.input.Resources;
import org.cifra.job.Job;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Methods;
import org.cifra.plan.Plan;
import org.cifra.plan.Safety;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Component;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.IntercurrentEvent;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.hypotheses.Hypothesis;
import org.cifra.plan.interim.Interim;
import org.cifra.plan.source.Condition;
import org.cifra.plan.source.DataSource;
import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Name;
import org.jspecify.annotations.Nullable;

/**
 * Writes the R script that checks a plan's core results: the plan as R values, and then functions
 * that are the same for every plan.
 */
public final class RScript {

  private static final List<String> PARTS =
      List.of(
          "head",
          "reading",
          "subjects",
          "curves",
          "models",
          "sampling",
          "predictions",
          "safety",
          "hypotheses",
          "comparison");

  private final Trial trial;
  private final Path folder;

  private RScript(Trial trial, Path folder) {
    this.trial = trial;
    this.folder = folder;
  }

  /** Its paths are relative to the folder in which it is to stand. */
  public static byte[] of(Trial trial, Path folder, Path results) {
    Plan plan = trial.plan();
    if (trial.endpoints().isEmpty() && trial.safety() == null) {
      throw new Refusal(
          Place.of(plan.file().path().toString()),
          "the plan has no data, so there are no curves or models to check. Its design is covered"
              + " by \"cifra qualify\".");
    }
    RScript script = new RScript(trial, folder);
    return PARTS.stream()
        .map(part -> Resources.text("check/" + part + ".R"))
        .collect(Collectors.joining("\n"))
        .replace("# THE PLAN\n", "plan <- " + script.plan(results).text("") + "\n")
        .getBytes(StandardCharsets.UTF_8);
  }

  private RCode plan(Path results) {
    Plan plan = trial.plan();
    Methods methods = plan.methods();
    return list(
        string(plan.study().id()).named("study"),
        string(Job.VERSION).named("cifra"),
        path(results).named("results"),
        source(plan.data()).named("data"),
        column(plan.subject()).named("subject"),
        plan.cutoff().map(date -> string(date.toString())).orElse(NULL).named("cutoff"),
        (plan.treatment() == null ? NULL : variable(plan.treatment())).named("treatment"),
        string(methods.ties().keyword()).named("ties"),
        number(methods.confidence()).named("confidence"),
        string(methods.cifVariance().keyword()).named("cif_variance"),
        string(methods.censoringWeights().keyword()).named("censoring_weights"),
        strings(plan.skipped().stream().map(AnalysisName::keyword)).named("skip"),
        list(trial.endpoints().stream().map(this::endpoint)).named("endpoints"),
        safety().named("safety"),
        list(plan.testing().hypotheses().stream().map(RScript::hypothesis)).named("hypotheses"),
        monitoring(plan.monitoring()).named("monitoring"),
        number(plan.testing().alpha()).named("alpha"),
        string(plan.testing().procedure().keyword()).named("procedure"));
  }

  private RCode safety() {
    Safety safety = trial.plan().safety();
    return safety == null
        ? NULL
        : list(
            endpoint(requireNonNull(trial.safety()).followed()).named("follow_up"),
            source(safety.source()).named("file"),
            conditions(safety.where()).named("where"),
            column(safety.onset()).named("onset"),
            column(safety.system()).named("system"),
            column(safety.term()).named("term"),
            list(safety.sets().stream()
                    .map(
                        set ->
                            list(
                                string(set.id()).named("id"),
                                conditions(set.where()).named("where"))))
                .named("sets"),
            number(safety.at()).named("at"));
  }

  private static RCode monitoring(@Nullable Interim look) {
    return look == null
        ? NULL
        : list(
            flag(look.last()).named("final"),
            string(look.spending().keyword()).named("spending"),
            list(look.monitored().stream()
                    .filter(test -> !test.hypothesis().isEmpty())
                    .map(
                        test ->
                            list(
                                string(test.hypothesis()).named("id"),
                                number(test.alpha()).named("alpha"),
                                number(test.plannedEvents()).named("planned"),
                                numbers(
                                        test.earlierLooks().stream()
                                            .map(Integer::doubleValue)
                                            .toList())
                                    .named("earlier"))))
                .named("tests"));
  }

  private static RCode hypothesis(Hypothesis hypothesis) {
    return list(
        string(hypothesis.id()).named("id"),
        string(hypothesis.endpoint().id()).named("endpoint"),
        string(hypothesis.cause().id()).named("cause"),
        string(hypothesis.cause().benefit().keyword()).named("benefit"),
        string(hypothesis.arm().code()).named("arm"),
        string(hypothesis.measure().keyword()).named("measure"),
        number(hypothesis.at()).named("at"),
        numbers(hypothesis.margins()).named("margin"),
        number(hypothesis.weight()).named("weight"),
        strings(hypothesis.passesTo().stream().map(Hypothesis.Pass::to)).named("passes_to"),
        numbers(hypothesis.passesTo().stream().map(Hypothesis.Pass::share).toList())
            .named("shares"));
  }

  private RCode endpoint(Trial.EndpointData data) {
    Endpoint endpoint = data.endpoint();
    Endpoint.Time time = endpoint.time();
    return list(
        string(endpoint.id()).named("id"),
        source(endpoint.source()).named("file"),
        conditions(endpoint.where()).named("where"),
        conditions(endpoint.population().conditions()).named("population"),
        column(time.from()).named("entry_date"),
        column(time.column()).named("last_contact"),
        flag(time.elapsed()).named("elapsed"),
        string(time.unit().keyword()).named("unit"),
        string(time.report().keyword()).named("report"),
        column(endpoint.status()).named("status"),
        column(endpoint.design().entry()).named("late_entry"),
        column(endpoint.design().cluster()).named("cluster"),
        column(endpoint.design().weights()).named("weights"),
        list(endpoint.causes().stream().map(RScript::cause)).named("causes"),
        string(endpoint.primary().id()).named("primary"),
        list(endpoint.estimand().intercurrent().stream().map(RScript::intercurrent))
            .named("intercurrent"),
        number(endpoint.estimand().horizon()).named("horizon"),
        column(endpoint.estimand().treatmentColumn()).named("treatment_column"),
        Optional.ofNullable(endpoint.standing().parent())
            .map(RCode::string)
            .orElse(NULL)
            .named("sensitivity_of"),
        number(endpoint.further().landmark()).named("landmark"),
        numbers(AnalysisSet.of(trial.plan(), data).times().timepoints()).named("timepoints"),
        list(endpoint.adjust().stream().map(variable -> variable(variable, endpoint)))
            .named("adjust"),
        list(endpoint.strata().stream().map(variable -> variable(variable, endpoint)))
            .named("strata"));
  }

  private static RCode cause(Cause cause) {
    return list(
        string(cause.id()).named("id"),
        list(cause.components().stream().map(RScript::component)).named("components"));
  }

  private static RCode component(Component component) {
    RCode id = string(component.id()).named("id");
    return component.occurrence() == null
        ? list(id, strings(component.codes().stream()).named("codes"))
        : occurrence(component.occurrence(), id);
  }

  private static RCode intercurrent(IntercurrentEvent event) {
    return occurrence(
        event.occurrence(),
        string(event.id()).named("id"),
        string(event.strategy().keyword()).named("strategy"),
        number(event.plus()).named("plus"));
  }

  private static RCode occurrence(Occurrence occurrence, RCode... first) {
    return list(
        Stream.concat(
            Stream.of(first),
            Stream.of(
                column(occurrence.at()).named("at"), conditions(occurrence.when()).named("when"))));
  }

  private static RCode variable(Variable variable, Endpoint endpoint) {
    return endpoint.further().onsets().stream()
        .filter(onset -> onset.atLandmark().equals(variable))
        .findFirst()
        .map(onset -> occurrence(onset.occurrence(), string(onset.name()).named("name")))
        .orElseGet(() -> variable(variable));
  }

  private static RCode variable(Variable variable) {
    List<RCode> parts =
        new ArrayList<>(
            List.of(
                string(variable.name()).named("name"), column(variable.column()).named("column")));
    if (variable instanceof Variable.Categorical categorical) {
      parts.add(strings(categorical.levels().stream().map(Level::code)).named("levels"));
      if (categorical.levels().stream().anyMatch(Level::pooled)) {
        parts.add(
            list(categorical.asRecorded().levels().stream()
                    .map(level -> strings(level.inData().stream())))
                .named("pooled"));
      }
      parts.add(numbers(categorical.cuts()).named("cuts"));
    } else if (variable instanceof Variable.Numeric numeric) {
      parts.add(number(numeric.per()).named("per"));
      Variable.Knots knots = numeric.knots();
      parts.add(
          (numeric.isSpline() && knots.places().isEmpty()
                  ? number(knots.count())
                  : numbers(knots.places()))
              .named("knots"));
    }
    if (variable.missing() != Variable.Missing.LEFT_OUT) {
      parts.add(string(variable.missing().keyword()).named("missing"));
    }
    return list(parts.stream());
  }

  private RCode source(@Nullable DataSource named) {
    if (named == null) {
      return NULL;
    }
    Trial.Source source =
        trial.sources().stream()
            .filter(one -> one.named().sameReading(named))
            .findFirst()
            .orElseThrow();
    Layout layout = source.layout();
    Function<String, RCode> ifAny = text -> text.isEmpty() ? NULL : string(text);
    return list(
        path(named.file()).named("path"),
        string(layout.kind().keyword()).named("kind"),
        ifAny.apply(layout.encoding()).named("encoding"),
        ifAny.apply(layout.separator()).named("separator"),
        ifAny.apply(layout.sheet()).named("sheet"),
        number(layout.headerRow()).named("header_row"),
        number(source.records()).named("rows"),
        string(source.notation().mark().keyword()).named("decimal"),
        string(source.notation().order().keyword()).named("dates"));
  }

  private RCode path(Path file) {
    Path target = file.toAbsolutePath().normalize();
    Path home = folder.toAbsolutePath().normalize();
    return string(
        (Objects.equals(home.getRoot(), target.getRoot()) ? home.relativize(target) : target)
            .toString()
            .replace(File.separatorChar, '/'));
  }

  private static RCode conditions(List<Condition> conditions) {
    return list(
        conditions.stream()
            .map(
                condition ->
                    list(
                        column(condition.column()).named("column"),
                        strings(condition.codeTexts().stream()).named("codes"))));
  }

  private static RCode column(@Nullable Name name) {
    return name == null ? NULL : string(name.text());
  }
}
