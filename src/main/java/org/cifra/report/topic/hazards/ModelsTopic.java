package org.cifra.report.topic.hazards;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.DesignMatrix;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.hazards.HazardRatios;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.Methods;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Forest;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.FirthLines;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.TermLine;
import org.cifra.report.topic.Topic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.TableWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;

/** The two models of every cause, side by side in tables and in a forest plot. */
public final class ModelsTopic implements Topic {
  @WordsIn("hazards/models.ftl")
  interface Words extends Titled {

    Text methods(
        Methods.Ties ties,
        boolean competing,
        boolean weightsByArm,
        boolean strata,
        boolean smallStrata,
        boolean filled);

    TableWords main(boolean adjusted);

    String causeHeading(Cause cause, Estimate events);

    TableWords unadjusted();

    FigureWords forest(boolean incomplete);
  }

  public static Effect mainEffect(EndpointView view, Hazard hazard, Cause cause, Term term) {
    return view.results().effect(hazard.main(view, cause, term));
  }

  /** On either hazard ratio. */
  public static List<Double> margins(EndpointView view, Cause cause, Term term) {
    return view.margins(cause, term, Measure.CAUSE_SPECIFIC, Measure.FINE_GRAY);
  }

  public static Cell mainRatio(EndpointView view, Hazard hazard, Cause cause, Term term) {
    return Cell.ratio(mainEffect(view, hazard, cause, term).interval(), margins(view, cause, term));
  }

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    List<EndpointView> modelled =
        endpoints.stream().filter(view -> ModelSpec.main(view).isPresent()).toList();
    if (modelled.isEmpty()) {
      return List.of();
    }
    Methods methods = modelled.get(0).plan().methods();
    return List.of(
        modelled
            .get(0)
            .words(Words.class)
            .methods(
                methods.ties(),
                modelled.stream().anyMatch(view -> view.endpoint().hasCompetingCauses()),
                methods.censoringWeights() == Methods.CensoringWeights.BY_ARM
                    && modelled.get(0).treatment().isPresent(),
                modelled.stream().anyMatch(view -> !view.endpoint().strata().isEmpty()),
                modelled.stream().anyMatch(ModelsTopic::smallStrata),
                modelled.get(0).plan().covariates().stream()
                    .anyMatch(covariate -> covariate.missing() != Variable.Missing.LEFT_OUT)));
  }

  private static boolean smallStrata(EndpointView view) {
    return !view.endpoint().strata().isEmpty()
        && view.endpoint().design().cluster() == null
        && ModelSpec.all(view).stream()
            .anyMatch(
                spec ->
                    DesignMatrix.of(view.cohort(), spec.variables(), view.endpoint().strata())
                        .data()
                        .smallStrata());
  }

  /** The endpoint's own table has all of a model that holds the treatment alone. */
  @Override
  public List<Block> body(EndpointView view) {
    return ModelSpec.main(view)
        .filter(ModelSpec::adjusted)
        .<Block>map(main -> main(view, main))
        .stream()
        .toList();
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    return ModelSpec.main(view)
        .map(
            main ->
                main.adjusted()
                    ? List.<Block>of(forest(view, main), unadjusted(view))
                    : List.<Block>of(main(view, main), forest(view, main)))
        .orElse(List.of());
  }

  private static Table main(EndpointView view, ModelSpec spec) {
    TableWords words = view.words(Words.class).main(spec.adjusted());
    List<Table.Group> groups =
        view.causes().stream()
            .map(cause -> new Table.Group(heading(view, spec, cause), lines(view, spec, cause)))
            .toList();
    return new Table(
        Captions.of(view, "main-model", words.title(), Subjects.IN_MAIN_MODEL),
        view.terms().labels().term(),
        Tables.effectColumns(view),
        groups,
        FirthLines.notes(view, words.note(), groups));
  }

  private static Table unadjusted(EndpointView view) {
    List<Table.Group> groups = new ArrayList<>();
    for (Cause cause : view.causes()) {
      List<Table.Line> lines = new ArrayList<>();
      for (Variable variable : view.mainVariables()) {
        ModelSpec alone = ModelSpec.alone(variable);
        // The counts are the whole model's, so they go on the variable's first row.
        Cell counts =
            Cell.fraction(count(view, alone, cause, "events"), count(view, alone, cause, "n"));
        for (Table.Line line : lines(view, alone, cause)) {
          List<Cell> cells = new ArrayList<>(List.of(line.indented() ? Cell.EMPTY : counts));
          cells.addAll(
              line.cells().isEmpty()
                  ? Collections.nCopies(Tables.effectColumns(view).size(), Cell.EMPTY)
                  : line.cells());
          lines.add(new Table.Line(line.label(), line.indented(), cells));
        }
      }
      groups.add(new Table.Group(cause.label(), lines));
    }
    TableWords words = view.words(Words.class).unadjusted();
    return new Table(
        Captions.of(view, "unadjusted", words.title()),
        view.terms().labels().term(),
        Stream.concat(
                Stream.of(Table.Column.of(view.terms().labels().eventsOfSubjects())),
                Tables.effectColumns(view).stream())
            .toList(),
        groups,
        FirthLines.notes(view, words.note(), groups));
  }

  private static Figure forest(EndpointView view, ModelSpec spec) {
    List<Forest.Group> groups = new ArrayList<>();
    for (Cause cause : view.causes()) {
      Function<Term, List<Forest.Entry>> entries =
          term ->
              Hazard.of(view).stream()
                  .map(hazard -> mainEffect(view, hazard, cause, term))
                  .map(effect -> new Forest.Entry(effect, Cell.ratio(effect).whole()))
                  .toList();
      groups.add(
          new Forest.Group(
              cause.label(),
              TermLine.of(view, spec.variables()).stream()
                  .map(
                      line -> new Forest.Line(line.label(), line.indented(), line.content(entries)))
                  .toList()));
    }
    return Captions.modelFigure(
        view,
        "forest",
        view.words(Words.class).forest(!main(view, spec).footnotes().isEmpty()),
        () -> Plots.forest(view, groups));
  }

  private static List<Table.Line> lines(EndpointView view, ModelSpec spec, Cause cause) {
    List<Table.Line> lines = new ArrayList<>();
    for (TermLine line : TermLine.of(view, spec.variables())) {
      List<Cell> cells = line.content(term -> cells(view, spec, cause, term));
      lines.add(new Table.Line(line.label(), line.indented(), cells));
      Optional.ofNullable(line.term())
          .flatMap(
              term ->
                  FirthLines.under(
                      view,
                      spec.key(Hazard.CAUSE_SPECIFIC.model(), cause).term(term),
                      cells.size(),
                      0,
                      true))
          .ifPresent(lines::add);
    }
    return lines;
  }

  private static List<Cell> cells(EndpointView view, ModelSpec spec, Cause cause, Term term) {
    return view.effects(hazard -> spec.key(hazard.model(), cause).term(term))
        .flatMap(
            effect ->
                Stream.of(
                    Cell.ratio(effect.interval(), margins(view, cause, term)), Cell.p(effect.p())))
        .toList();
  }

  private static String heading(EndpointView view, ModelSpec spec, Cause cause) {
    return view.words(Words.class).causeHeading(cause, count(view, spec, cause, "events"));
  }

  private static Estimate count(EndpointView view, ModelSpec spec, Cause cause, String statistic) {
    return view.results()
        .number(HazardRatios.wholeModel(view, Hazard.CAUSE_SPECIFIC, spec, cause), statistic);
  }

  public static boolean hasMargins(EndpointView view) {
    return view.causes().stream()
        .anyMatch(
            cause ->
                view.comparisons().stream()
                    .anyMatch(term -> !margins(view, cause, term).isEmpty()));
  }
}
