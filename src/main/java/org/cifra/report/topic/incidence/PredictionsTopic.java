package org.cifra.report.topic.incidence;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.hazards.TimeVaryingEffects;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.Predictions;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.FurtherMethods;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Decimals;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.LineStyle;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.stats.Estimate;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.curve.StepCurve;

/** The models' predicted incidence, over the observed curves and for the plan's profiles. */
public final class PredictionsTopic implements Topic {
  private static final String TABLE = "predicted";
  private static final LineStyle OBSERVED = LineStyle.solid(new Color(0x999999), 1.8f);

  @Override
  public String title() {
    return "Predicted incidence";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    return Topic.methodsIf(
        endpoints,
        Predictions::applies,
        "Predicted incidence.",
        "Each main model’s predictions, from Breslow’s baseline hazards, are averaged over its"
            + " subjects with all of them given the same arm, if there are arms. They are shown"
            + " without intervals.");
  }

  @Override
  public List<Block> appendix(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!Predictions.applies(scope)) {
      return List.of();
    }
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                figure(
                    findings, "predicted-curves", "Predicted and observed incidence", key -> key)));
    for (FurtherMethods.TimeVarying entry : TimeVaryingEffects.declared(scope)) {
      blocks.add(
          figure(
              findings,
              "predicted-varying-" + blocks.size(),
              "Predicted incidence when the effect of "
                  + entry.variable().label()
                  + " changes with time",
              key -> key.term(entry.variable())));
    }
    blocks.add(table(findings));
    if (!scope.endpoint().further().profiles().isEmpty()) {
      blocks.add(profiles(findings));
    }
    return blocks;
  }

  private static Figure figure(
      Findings findings, String id, String title, UnaryOperator<Key> which) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    List<LineStyle> styles =
        List.of(OBSERVED, LineStyle.level(1).withWidth(1), LineStyle.level(2).withWidth(1.1f));
    BiFunction<Cause, Level, List<Optional<StepCurve>>> curves =
        (cause, arm) -> {
          List<Optional<StepCurve>> lines = new ArrayList<>();
          lines.add(
              results
                  .forPlot(Curves.INCIDENCE.cause(cause).group(arm), ProbabilityCurve.class)
                  .map(ProbabilityCurve::estimate));
          for (Hazard hazard : Hazard.of(scope)) {
            lines.add(
                results.forPlot(
                    which.apply(Predictions.key(hazard)).cause(cause).group(arm), StepCurve.class));
          }
          return lines;
        };
    return new Figure(
        Captions.of(findings, id, title, Subjects.IN_MAIN_MODEL),
        "For each cause and arm, the cumulative incidence that each model predicts, drawn over the"
            + " observed curve.",
        () -> {
          Legend legend = new Legend().line("Observed", OBSERVED);
          Hazard.of(scope)
              .forEach(
                  hazard ->
                      legend.line(
                          Words.model(scope, hazard) + " prediction",
                          styles.get(1 + Hazard.of(scope).indexOf(hazard))));
          return new Artwork(
              legend.drawing(), Plots.byCauseAndArm(scope, "Incidence (%)", styles, curves));
        },
        List.of(
            "A prediction that strays from the observed curve points to a poor fit, or to arms that"
                + " differ in their covariates. Each cause has its own vertical scale."));
  }

  private static List<Cell> predicted(
      Findings findings, Function<Hazard, Key> key, Cause cause, Level arm, double t) {
    return Hazard.of(findings.scope()).stream()
        .map(key)
        .map(model -> findings.results().number(model.cause(cause).group(arm).at(t), "estimate"))
        .map(risk -> Cell.of(risk, Display::percent))
        .toList();
  }

  private static List<Table.Column> models(AnalysisSet scope, String spanner) {
    return Hazard.of(scope).stream()
        .map(hazard -> new Table.Column(spanner, Words.model(scope, hazard)))
        .toList();
  }

  private static Table table(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Table.Column> columns = new ArrayList<>(Tables.columns("", "Observed, %"));
    List<Function<Hazard, Key>> keys = new ArrayList<>(List.of(Predictions::key));
    columns.addAll(models(scope, "Predicted, %"));
    for (FurtherMethods.TimeVarying entry : TimeVaryingEffects.declared(scope)) {
      columns.addAll(models(scope, "With " + entry.variable().label() + " changing with time, %"));
      keys.add(hazard -> Predictions.key(hazard).term(entry.variable()));
    }
    Tables.AtTime<Level> cells =
        (cause, arm, t) -> {
          Estimate observed =
              findings.results().number(Curves.INCIDENCE.cause(cause).group(arm).at(t), "estimate");
          List<Cell> row = new ArrayList<>(List.of(Cell.of(observed, Display::percent)));
          keys.forEach(key -> row.addAll(predicted(findings, key, cause, arm, t)));
          return row;
        };
    return new Table(
        Captions.of(
            findings,
            TABLE,
            "Predicted incidence, standardised to the subjects",
            Subjects.IN_MAIN_MODEL),
        scope.treatment().map(Variable::label).orElse(""),
        Tables.afterTime(scope, columns),
        Tables.byCauseOverTime(scope, scope.arms(), Level::label, cells),
        List.of(
            "Predictions are means over the main model’s subjects; the observed incidence is that"
                + " of the group itself."
                + pastOne(findings).map(text -> " " + text + ".").orElse("")));
  }

  private static Table profiles(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<FurtherMethods.CovariateProfile> profiles = scope.endpoint().further().profiles();
    return new Table(
        Captions.of(
            findings,
            "profiles",
            "Predicted incidence for the plan’s profiles",
            Subjects.IN_MAIN_MODEL),
        "Profile",
        Tables.afterTime(scope, models(scope, "Predicted, %")),
        Tables.byCause(scope, cause -> profileLines(findings, cause)),
        List.of(
            profiles.stream().map(PredictionsTopic::describe).collect(Collectors.joining())
                + "Whatever a profile does not set is averaged over the subjects."));
  }

  private static List<Table.Line> profileLines(Findings findings, Cause cause) {
    AnalysisSet scope = findings.scope();
    List<Table.Line> lines = new ArrayList<>();
    for (FurtherMethods.CovariateProfile profile : scope.endpoint().further().profiles()) {
      Function<Hazard, Key> key = hazard -> Predictions.key(hazard, profile);
      lines.add(Table.Line.of(profile.label(), List.of()));
      for (Level arm : scope.arms()) {
        Tables.overTime(scope, arm.label(), t -> predicted(findings, key, cause, arm, t))
            .forEach(line -> lines.add(new Table.Line(line.label(), true, line.cells())));
      }
    }
    return lines;
  }

  private static String describe(FurtherMethods.CovariateProfile profile) {
    return profile.label()
        + ": "
        + Words.list(profile.settings().stream().map(PredictionsTopic::describe).toList())
        + ". ";
  }

  private static String describe(FurtherMethods.Setting setting) {
    return setting.variable().label()
        + " = "
        + (setting.variable() instanceof Variable.Categorical variable
            ? variable.levels().get((int) setting.value()).label()
            : Decimals.plain(setting.value()));
  }

  /** Each Fine-Gray model is fitted by itself, so nothing keeps their predictions within 100%. */
  private static Optional<String> pastOne(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!Predictions.applies(scope)
        || !scope.endpoint().hasCompetingCauses()
        || scope.plan().shells()) {
      return Optional.empty();
    }
    double t = scope.times().lastTimepoint();
    List<String> whom = new ArrayList<>();
    Estimate subjects = findings.results().number(Predictions.SUMS.at(t), "subjects-past-one");
    if (subjects.orNaN() > 0) {
      whom.add(Words.count(subjects, "subject"));
    }
    Predicate<Key> past =
        key ->
            scope.arms().stream().anyMatch(arm -> sumOfCauses(findings, key.group(arm).at(t)) > 1);
    if (past.test(Predictions.key(Hazard.SUBDISTRIBUTION))) {
      whom.add("a group as a whole");
    }
    scope.endpoint().further().profiles().stream()
        .filter(profile -> past.test(Predictions.key(Hazard.SUBDISTRIBUTION, profile)))
        .forEach(profile -> whom.add("the profile " + profile.label()));
    return whom.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "At "
                + Words.timepoint(scope, t)
                + " the causes’ Fine–Gray predictions sum past 100% for "
                + Words.list(whom));
  }

  private static double sumOfCauses(Findings findings, Key key) {
    return findings.scope().causes().stream()
        .mapToDouble(cause -> findings.results().number(key.cause(cause), "estimate").orNaN())
        .sum();
  }

  @Override
  public List<Text> cautions(Findings findings) {
    return pastOne(findings)
        .map(
            text ->
                Text.leadIn("Incoherent predictions.", text)
                    .see(Captions.id(findings.scope(), TABLE)))
        .stream()
        .toList();
  }
}
