package org.cifra.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.incidence.RiskContrasts;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.FirthLines;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.topic.incidence.CurveFigures;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;
import org.cifra.stats.compare.RiskContrast;

/** An endpoint on one page: the table, the curves, what they show, and what to beware of. */
final class SummaryPage {
  @WordsIn("summary.ftl")
  interface Words {
    record Labels(
        String title, String board, String reading, String difference, String unadjusted) {}

    record Model(String spanner, String ratio, String test) {}

    Labels labels();

    String incidence(double t);

    Model columns(Hazard hazard);

    String cause(Cause cause, boolean primary);

    String note(Estimate modelled, boolean tested);

    Text notEstimated(List<String> tables);

    Text armsInDoubt(int subjects);
  }

  private SummaryPage() {}

  /**
   * The page's blocks.
   *
   * @param elsewhere the endpoint's blocks in the rest of the report
   */
  static List<Block> of(
      EndpointView view, List<Text> reading, List<Text> cautions, List<Block> elsewhere) {
    List<Block> blocks = new ArrayList<>(List.of(table(view), new CurveFigures(view).summary()));
    if (view.treatment().isPresent()) {
      blocks.add(
          new Block.Bullets(
              view.words(Words.class).labels().reading(),
              Stream.concat(RatioReading.of(view).stream(), reading.stream()).toList()));
    }
    List<Text> all = new ArrayList<>(cautions);
    List<String> incomplete =
        Stream.concat(blocks.stream(), elsewhere.stream())
            .flatMap(
                block ->
                    block instanceof Table table && !table.footnotes().isEmpty()
                        ? Stream.of(table.id())
                        : Stream.empty())
            .toList();
    if (!incomplete.isEmpty()) {
      all.add(view.words(Words.class).notEstimated(incomplete));
    }
    blocks.add(view.report().cautions(all));
    return blocks;
  }

  /** For each cause, a row for each arm; each arm's ratios and tests are against the reference. */
  static Table table(EndpointView view) {
    return table(
        view,
        Captions.of(view, "summary", view.words(Words.class).labels().title()),
        view.times().lastTimepoint(),
        view.ran(RiskContrasts.NAME));
  }

  /** With the incidence at this time, and perhaps its differences. */
  static Table table(EndpointView view, Exhibit.Caption caption, double t, boolean differences) {
    Words words = view.words(Words.class);
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.of(view.terms().labels().eventsOfSubjects()));
    columns.add(Table.Column.of(words.incidence(t)));
    for (Hazard hazard : compared(view)) {
      Words.Model model = words.columns(hazard);
      columns.add(new Table.Column(model.spanner(), model.ratio()));
      if (view.tested().contains(hazard)) {
        columns.add(new Table.Column(model.spanner(), model.test()));
      }
    }
    List<Table.Group> groups = new ArrayList<>();
    for (Cause cause : view.causes()) {
      boolean primary =
          view.endpoint().hasCompetingCauses() && cause.equals(view.endpoint().primary());
      groups.add(
          new Table.Group(
              words.cause(cause, primary),
              view.arms().stream()
                  .flatMap(arm -> lines(view, cause, arm, t, differences).stream())
                  .toList()));
    }
    return new Table(
        caption,
        Tables.armStub(view),
        columns,
        groups,
        FirthLines.notes(
            view,
            words.note(
                view.results().number(Subjects.IN_MAIN_MODEL, "n"), !view.tested().isEmpty()),
            groups));
  }

  private static List<Hazard> compared(EndpointView view) {
    return view.treatment().isPresent() ? Hazard.of(view) : List.of();
  }

  /** The arm's row, and under its incidence the difference from the reference's. */
  private static List<Table.Line> lines(
      EndpointView view, Cause cause, Level arm, double t, boolean differences) {
    List<Cell> cells = cells(view, cause, arm, t);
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
                2,
                false);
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
                                line.label() + ", " + view.words(Words.class).labels().unadjusted(),
                                true,
                                line.cells())))
        .ifPresent(lines::add);
    if (differences) {
      List<Cell> difference = new ArrayList<>(Collections.nCopies(cells.size(), Cell.EMPTY));
      difference.set(
          1,
          Cell.points(
              view.results()
                  .interval(
                      RiskContrasts.key(RiskContrast.DIFFERENCE).cause(cause).term(term).at(t)),
              List.of()));
      lines.add(new Table.Line(view.words(Words.class).labels().difference(), true, difference));
    }
    return lines;
  }

  private static List<Cell> cells(EndpointView view, Cause cause, Level arm, double t) {
    Results results = view.results();
    List<Cell> cells = new ArrayList<>();
    cells.add(
        Cell.fraction(
            results.number(Subjects.EVENTS.group(arm).cause(cause), "n"),
            results.number(Subjects.EVENTS.group(arm), "n")));
    cells.add(Cell.percent(results.interval(Curves.INCIDENCE.cause(cause).group(arm).at(t))));
    boolean reference = arm.equals(view.arms().get(0));
    for (Hazard hazard : compared(view)) {
      Term term = new Term(view.treatment().orElseThrow(), arm);
      cells.add(
          reference
              ? Tables.firstArm(view, "1")
              : Cell.ratio(ModelsTopic.mainEffect(view, hazard, cause, term)));
      if (view.tested().contains(hazard)) {
        cells.add(
            reference
                ? Cell.EMPTY
                : Cell.p(results.test(Key.of(hazard.armTest()).cause(cause).term(term)).p()));
      }
    }
    return cells;
  }
}
