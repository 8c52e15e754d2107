package org.cifra.report.topic.incidence;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
import org.cifra.report.draw.Artwork;
import org.cifra.report.draw.Legend;
import org.cifra.report.draw.LineStyle;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.TableWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.curve.StepCurve;

/** The models' predicted incidence, over the observed curves and for the plan's profiles. */
public final class PredictionsTopic implements Topic {
  @WordsIn("incidence/predictions.ftl")
  interface Words extends Skippable, Described {

    record Value(Variable variable, String value) {}

    record Profile(String label, List<Value> values) {}

    record Labels(String observed, String observedColumn, String predictedColumn) {}

    Labels labels();

    String line(Hazard hazard);

    FigureWords curves(Optional<Variable> varying);

    String varyingColumn(Variable variable);

    TableWords table();

    TableWords profiles(List<Profile> profiles);
  }

  private static final String TABLE = "predicted";
  private static final LineStyle OBSERVED = LineStyle.solid(new Color(0x999999), 1.8f);

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    Words words = view.words(Words.class);
    List<Block> blocks =
        new ArrayList<>(
            List.of(figure(view, "predicted-curves", words.curves(Optional.empty()), key -> key)));
    for (FurtherMethods.TimeVarying entry : TimeVaryingEffects.fitted(view, view.results())) {
      blocks.add(
          figure(
              view,
              "predicted-varying-" + blocks.size(),
              words.curves(Optional.of(entry.variable())),
              key -> key.term(entry.variable())));
    }
    blocks.add(table(view));
    return blocks;
  }

  @Override
  public boolean requested(EndpointView view) {
    return !view.endpoint().further().profiles().isEmpty();
  }

  @Override
  public List<Block> appendix(EndpointView view) {
    return requested(view) ? List.of(profiles(view)) : List.of();
  }

  private static Figure figure(
      EndpointView view, String id, FigureWords said, UnaryOperator<Key> which) {
    Results results = view.results();
    List<LineStyle> styles =
        List.of(OBSERVED, LineStyle.level(1).withWidth(1), LineStyle.level(2).withWidth(1.1f));
    BiFunction<Cause, Level, List<Optional<StepCurve>>> curves =
        (cause, arm) -> {
          List<Optional<StepCurve>> lines = new ArrayList<>();
          lines.add(
              results
                  .forPlot(Curves.INCIDENCE.cause(cause).group(arm), ProbabilityCurve.class)
                  .map(ProbabilityCurve::estimate));
          for (Hazard hazard : Hazard.of(view)) {
            lines.add(
                results.forPlot(
                    which.apply(Predictions.key(hazard)).cause(cause).group(arm), StepCurve.class));
          }
          return lines;
        };
    Words words = view.words(Words.class);
    return Captions.modelFigure(
        view,
        id,
        said,
        () -> {
          Legend legend = new Legend().line(words.labels().observed(), OBSERVED);
          Hazard.of(view)
              .forEach(
                  hazard ->
                      legend.line(
                          words.line(hazard), styles.get(1 + Hazard.of(view).indexOf(hazard))));
          return new Artwork(
              legend.drawing(), Plots.byCauseAndArm(view, said.axis(), styles, curves));
        });
  }

  private static List<Cell> predicted(
      EndpointView view, Function<Hazard, Key> key, Cause cause, Level arm, double t) {
    return Hazard.of(view).stream()
        .map(key)
        .map(model -> model.cause(cause).group(arm).at(t))
        .map(
            own ->
                own.term().isEmpty()
                    ? Cell.percent(view.results().interval(own))
                    : Cell.of(view.results().number(own, "estimate"), Display::percent))
        .toList();
  }

  private static List<Table.Column> models(EndpointView view, String spanner) {
    return Hazard.of(view).stream()
        .map(hazard -> new Table.Column(spanner, view.terms().model(hazard)))
        .toList();
  }

  private static Table table(EndpointView view) {
    Words words = view.words(Words.class);
    List<Table.Column> columns =
        new ArrayList<>(Tables.columns("", words.labels().observedColumn()));
    List<Function<Hazard, Key>> keys = new ArrayList<>(List.of(Predictions::key));
    columns.addAll(models(view, words.labels().predictedColumn()));
    for (FurtherMethods.TimeVarying entry : TimeVaryingEffects.fitted(view, view.results())) {
      columns.addAll(models(view, words.varyingColumn(entry.variable())));
      keys.add(hazard -> Predictions.key(hazard).term(entry.variable()));
    }
    Tables.AtTime<Level> cells =
        (cause, arm, t) -> {
          Estimate observed =
              view.results().number(Curves.INCIDENCE.cause(cause).group(arm).at(t), "estimate");
          List<Cell> row = new ArrayList<>(List.of(Cell.of(observed, Display::percent)));
          keys.forEach(key -> row.addAll(predicted(view, key, cause, arm, t)));
          return row;
        };
    TableWords said = words.table();
    return new Table(
        Captions.of(view, TABLE, said.title(), Subjects.IN_MAIN_MODEL),
        Tables.armStub(view),
        Tables.afterTime(view, columns),
        Tables.byCauseOverTime(view, view.arms(), Level::label, cells),
        List.of(said.note()));
  }

  private static Table profiles(EndpointView view) {
    Words words = view.words(Words.class);
    TableWords said =
        words.profiles(
            view.endpoint().further().profiles().stream()
                .map(
                    profile ->
                        new Words.Profile(
                            profile.label(),
                            profile.settings().stream().map(PredictionsTopic::describe).toList()))
                .toList());
    return new Table(
        Captions.of(view, "profiles", said.title(), Subjects.IN_MAIN_MODEL),
        said.stub(),
        Tables.afterTime(view, models(view, words.labels().predictedColumn())),
        Tables.byCause(view, cause -> profileLines(view, cause)),
        List.of(said.note()));
  }

  private static List<Table.Line> profileLines(EndpointView view, Cause cause) {
    List<Table.Line> lines = new ArrayList<>();
    for (FurtherMethods.CovariateProfile profile : view.endpoint().further().profiles()) {
      Function<Hazard, Key> key = hazard -> Predictions.key(hazard, profile);
      lines.add(Table.Line.of(profile.label(), List.of()));
      for (Level arm : view.arms()) {
        Tables.overTime(view, arm.label(), t -> predicted(view, key, cause, arm, t))
            .forEach(line -> lines.add(new Table.Line(line.label(), true, line.cells())));
      }
    }
    return lines;
  }

  private static Words.Value describe(FurtherMethods.Setting setting) {
    return new Words.Value(
        setting.variable(),
        setting.variable() instanceof Variable.Categorical variable
            ? variable.levels().get((int) setting.value()).label()
            : Decimals.plain(setting.value()));
  }
}
