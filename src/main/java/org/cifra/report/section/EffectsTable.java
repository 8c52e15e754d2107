package org.cifra.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.EventFreeSurvival;
import org.cifra.analysis.incidence.Quantiles;
import org.cifra.analysis.incidence.RiskContrasts;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.hypotheses.Measure;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.FirthLines;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.topic.incidence.IncidenceTopic;
import org.cifra.report.topic.incidence.QuantilesTopic;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;
import org.cifra.stats.compare.RiskContrast;

/**
 * An endpoint in one table: for each cause and arm, the events, the incidence, and both ratios with
 * their own p-values.
 */
final class EffectsTable {
  @WordsIn("summary.ftl")
  interface Words {
    record Labels(String title, String difference, String unadjusted, String median) {}

    record Model(String spanner, String ratio) {}

    Labels labels(boolean survival);

    String risk(double t, boolean survival);

    Model columns(Hazard hazard);

    String cause(Cause cause, boolean primary, Benefit benefit);

    String note(Estimate modelled, boolean median);

    Text armsInDoubt(int subjects);
  }

  private final EndpointView view;
  private final Words words;
  private final double time;
  private final boolean survival;
  private final boolean median;

  private EffectsTable(EndpointView view) {
    this.view = view;
    words = view.words(Words.class);
    time = view.lastKnownTimepoint();
    survival = IncidenceTopic.asSurvival(view);
    median = survival && view.ran(Quantiles.NAME);
  }

  static Table of(EndpointView view) {
    EffectsTable table = new EffectsTable(view);
    return table.table(
        Captions.of(view, "summary", table.labels().title()), view.ran(RiskContrasts.NAME));
  }

  private Words.Labels labels() {
    return words.labels(survival);
  }

  private Table table(Exhibit.Caption caption, boolean differences) {
    List<Table.Column> columns =
        new ArrayList<>(
            Tables.columns(
                "", view.terms().labels().eventsOfSubjects(), words.risk(time, survival)));
    if (median) {
      columns.add(Table.Column.of(labels().median()));
    }
    for (Hazard hazard : compared()) {
      columns.addAll(
          Tables.columns(
              words.columns(hazard).spanner(),
              words.columns(hazard).ratio(),
              view.terms().labels().p()));
    }
    List<Table.Group> groups = new ArrayList<>();
    for (Cause cause : view.causes()) {
      boolean primary =
          view.endpoint().hasCompetingCauses() && cause.equals(view.endpoint().primary());
      groups.add(
          new Table.Group(
              words.cause(cause, primary, cause.benefit()),
              view.arms().stream()
                  .flatMap(arm -> lines(cause, arm, differences).stream())
                  .toList()));
    }
    return new Table(
        caption,
        Tables.armStub(view),
        columns,
        groups,
        FirthLines.notes(
            view, words.note(view.results().number(Subjects.IN_MAIN_MODEL, "n"), median), groups));
  }

  private List<Hazard> compared() {
    return view.treatment().isPresent() ? Hazard.of(view) : List.of();
  }

  /** The arm's row, and under its incidence the difference from the reference's. */
  private List<Table.Line> lines(Cause cause, Level arm, boolean differences) {
    List<Cell> cells = cells(cause, arm);
    List<Table.Line> lines = new ArrayList<>(List.of(Table.Line.of(arm.label(), cells)));
    if (arm.equals(view.arms().get(0))) {
      return lines;
    }
    Term term = new Term(view.treatment().orElseThrow(), arm);
    Function<ModelSpec, Optional<Table.Line>> firth =
        spec ->
            FirthLines.under(
                view,
                spec.key(Hazard.CAUSE_SPECIFIC.model(), cause).term(term),
                cells.size(),
                median ? 3 : 2,
                true);
    // With a handful of events the adjusted model may not tell the arm from its covariates.
    firth
        .apply(ModelSpec.main(view).orElseThrow())
        .or(
            () ->
                firth
                    .apply(ModelSpec.alone(term.variable()))
                    .map(
                        line ->
                            new Table.Line(
                                line.label() + ", " + labels().unadjusted(), true, line.cells())))
        .ifPresent(lines::add);
    if (differences) {
      List<Cell> difference = new ArrayList<>(Collections.nCopies(cells.size(), Cell.EMPTY));
      difference.set(
          1,
          Cell.points(
              view.results()
                  .interval(
                      RiskContrasts.key(RiskContrast.DIFFERENCE).cause(cause).term(term).at(time)),
              view.margins(cause, term, Measure.RISK_DIFFERENCE)));
      lines.add(new Table.Line(labels().difference(), true, difference));
    }
    return lines;
  }

  private List<Cell> cells(Cause cause, Level arm) {
    Key risk = survival ? EventFreeSurvival.KEY : Curves.INCIDENCE.cause(cause);
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                Tables.eventsOfSubjects(view, cause, arm),
                Cell.percent(view.results().interval(risk.group(arm).at(time)))));
    if (median) {
      cells.add(QuantilesTopic.cell(view, Quantiles.key(0.5).group(arm)));
    }
    for (Hazard hazard : compared()) {
      Term term = new Term(view.treatment().orElseThrow(), arm);
      cells.addAll(
          arm.equals(view.arms().get(0))
              ? List.of(Tables.firstArm(view, "1"), Cell.EMPTY)
              : List.of(
                  ModelsTopic.mainRatio(view, hazard, cause, term),
                  Cell.p(ModelsTopic.mainEffect(view, hazard, cause, term).p())));
    }
    return cells;
  }
}
