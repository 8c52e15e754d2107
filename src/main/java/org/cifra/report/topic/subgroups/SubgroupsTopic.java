package org.cifra.report.topic.subgroups;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.hazards.PenalisedRatios;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subgroups.Interaction;
import org.cifra.analysis.subgroups.Subgroups;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Figure;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.draw.Forest;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.FirthLines;
import org.cifra.report.topic.Plots;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.words.FigureWords;
import org.cifra.report.words.TableWords;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.ChiSquare;
import org.cifra.stats.Effect;

/** One forest plot of the treatment's effect in every subgroup, for all causes and both models. */
public final class SubgroupsTopic implements Topic {
  @WordsIn("subgroups/subgroups.ftl")
  interface Words extends Skippable {

    Text methods(boolean tested);

    FigureWords forest(boolean tested, boolean margins);

    TableWords table();
  }

  private static final String FIGURE = "subgroups";
  private static final String TABLE = "interactions";

  @Override
  public Class<? extends Titled> words() {
    return Words.class;
  }

  @Override
  public List<Text> methods(List<EndpointView> endpoints) {
    return List.of(endpoints.get(0).words(Words.class).methods(tested(endpoints.get(0))));
  }

  private static boolean tested(EndpointView view) {
    return view.ran(Interaction.NAME);
  }

  @Override
  public List<Block> body(EndpointView view) {
    FigureWords words = view.words(Words.class).forest(tested(view), ModelsTopic.hasMargins(view));
    List<Forest.Group> groups = new ArrayList<>();
    Set<String> reasons = new LinkedHashSet<>();
    for (Cause cause : view.causes()) {
      for (Term arm : view.comparisons()) {
        groups.add(
            new Forest.Group(
                cause.label() + ": " + view.terms().versus(arm),
                view.endpoint().further().subgroups().stream()
                    .flatMap(variable -> lines(view, cause, arm, variable, reasons).stream())
                    .toList(),
                Plots.sides(view, cause, arm),
                ModelsTopic.margins(view, cause, arm)));
      }
    }
    List<String> notes =
        new ArrayList<>(
            FirthLines.notes(
                view,
                words.note(),
                groups.stream().flatMap(group -> group.lines().stream()).map(Forest.Line::label)));
    reasons.forEach(reason -> notes.add(view.terms().notEstimable(reason)));
    Figure forest =
        new Figure(
            Captions.of(view, FIGURE, words.title()),
            words.description(),
            () -> Plots.forest(view, groups),
            notes);
    return List.of(forest);
  }

  @Override
  public List<Block> supplement(EndpointView view) {
    return hasTable(view) ? List.of(overAllArms(view)) : List.of();
  }

  private static boolean hasTable(EndpointView view) {
    return tested(view) && view.arms().size() > 2;
  }

  private static Table overAllArms(EndpointView view) {
    TableWords words = view.words(Words.class).table();
    BiFunction<Cause, Variable.Categorical, List<Cell>> cells =
        (cause, variable) ->
            Tables.testCells(view.tests(hazard -> Interaction.key(hazard, cause, variable)));
    return new Table(
        Captions.of(view, TABLE, words.title()),
        words.stub(),
        Tables.testColumns(
            view, Hazard.of(view).stream().map(hazard -> view.terms().modelHeading(hazard))),
        Tables.byCause(view, view.endpoint().further().subgroups(), Variable::label, cells),
        List.of(words.note()));
  }

  /** The reasons for any NE are added to the set. */
  private static List<Forest.Line> lines(
      EndpointView view,
      Cause cause,
      Term arm,
      Variable.Categorical variable,
      Set<String> reasons) {
    Results results = view.results();
    BiFunction<Effect, Cell, Forest.Entry> entry =
        (effect, cell) -> {
          Optional.of(cell.reason()).filter(reason -> !reason.isEmpty()).ifPresent(reasons::add);
          return new Forest.Entry(effect, cell.whole());
        };
    List<Forest.Line> lines = new ArrayList<>();
    Stream<ChiSquare> tests =
        tested(view)
            ? view.tests(
                hazard ->
                    Interaction.key(hazard, cause, variable).group(requireNonNull(arm.level())))
            : Stream.empty();
    lines.add(
        new Forest.Line(
            variable.label(),
            false,
            tests
                .map(test -> entry.apply(Effect.none(""), Cell.of(test.p(), Display::pEquals)))
                .toList()));
    for (Level level : variable.levels()) {
      Function<Hazard, Key> key =
          hazard -> Subgroups.effects(hazard, cause, new Term(variable, level)).term(arm);
      Cell counts =
          Cell.fraction(
              results.number(key.apply(Hazard.CAUSE_SPECIFIC), "events"),
              results.number(key.apply(Hazard.CAUSE_SPECIFIC), "n"));
      lines.add(
          new Forest.Line(
              level.label() + " (" + counts.whole() + ")",
              true,
              view.effects(key).map(effect -> entry.apply(effect, Cell.ratio(effect))).toList()));
      PenalisedRatios.beside(key.apply(Hazard.CAUSE_SPECIFIC), results)
          .ifPresent(
              firth ->
                  lines.add(
                      new Forest.Line(
                          view.terms().labels().firth(),
                          true,
                          List.of(entry.apply(firth, Cell.ratio(firth))))));
    }
    return lines;
  }

  @Override
  public boolean requested(EndpointView view) {
    return true;
  }
}
