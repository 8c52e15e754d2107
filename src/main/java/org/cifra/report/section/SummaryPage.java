package org.cifra.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.incidence.AbsoluteEffects;
import org.cifra.analysis.incidence.ArmTests;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.FirthLines;
import org.cifra.report.topic.Words;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.topic.incidence.CurveFigures;
import org.cifra.stats.compare.RiskContrast;

/** An endpoint on one page: the table, the curves, what they show, and what to beware of. */
final class SummaryPage {
  private SummaryPage() {}

  /**
   * The page's blocks.
   *
   * @param elsewhere the endpoint's blocks in the rest of the report
   */
  static List<Block> of(
      Findings findings, List<Text> reading, List<Text> cautions, List<Block> elsewhere) {
    List<Block> blocks =
        new ArrayList<>(List.of(table(findings), new CurveFigures(findings).summary()));
    if (findings.scope().treatment().isPresent()) {
      blocks.add(
          new Block.Bullets(
              "Reading the ratios",
              Stream.concat(RatioReading.of(findings).stream(), reading.stream()).toList()));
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
      all.add(
          Text.leadIn("Some results are not estimable (NE).", "The footnotes give the reasons")
              .see(incomplete));
    }
    blocks.add(Block.Bullets.cautions(all));
    return blocks;
  }

  /** For each cause, a row for each arm; each arm's ratios and tests are against the reference. */
  static Table table(Findings findings) {
    return table(
        findings,
        Captions.of(findings, "summary", "Summary of results"),
        findings.scope().times().lastTimepoint(),
        AbsoluteEffects.contrasts(findings.scope()));
  }

  /** With the incidence at this time, and perhaps its differences. */
  static Table table(Findings findings, Exhibit.Caption caption, double t, boolean differences) {
    AnalysisSet scope = findings.scope();
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.of("Events/\nsubjects"));
    columns.add(
        Table.Column.of(
            "Incidence at "
                + Words.timepoint(scope, t).replace(' ', '\u00a0')
                + ",\n% ("
                + Words.ci(scope)
                + ")"));
    for (Hazard hazard : compared(scope)) {
      String spanner =
          scope.endpoint().hasCompetingCauses()
              ? hazard == Hazard.CAUSE_SPECIFIC ? "Cause-specific hazard" : "Subdistribution hazard"
              : "";
      columns.add(
          new Table.Column(
              spanner,
              (scope.endpoint().adjust().isEmpty() ? "" : "Adjusted\n")
                  + Words.ratioHeading(scope, hazard)));
      if (ArmTests.tested(scope).contains(hazard)) {
        columns.add(new Table.Column(spanner, Words.armTest(hazard) + "\np"));
      }
    }
    List<Table.Group> groups = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      boolean primary =
          scope.endpoint().hasCompetingCauses() && cause.equals(scope.endpoint().primary());
      groups.add(
          new Table.Group(
              cause.label() + (primary ? " (primary cause)" : ""),
              scope.arms().stream()
                  .flatMap(arm -> lines(findings, cause, arm, t, differences).stream())
                  .toList()));
    }
    return new Table(
        caption,
        scope.treatment().map(Variable::label).orElse(""),
        columns,
        groups,
        FirthLines.notes(note(findings), groups));
  }

  private static List<Hazard> compared(AnalysisSet scope) {
    return scope.treatment().isPresent() ? Hazard.of(scope) : List.of();
  }

  /** The arm's row, and under its incidence the difference from the reference's. */
  private static List<Table.Line> lines(
      Findings findings, Cause cause, Level arm, double t, boolean differences) {
    AnalysisSet scope = findings.scope();
    List<Cell> cells = cells(findings, cause, arm, t);
    List<Table.Line> lines = new ArrayList<>(List.of(Table.Line.of(arm.label(), cells)));
    if (arm.equals(scope.arms().get(0))) {
      return lines;
    }
    Term term = new Term(scope.treatment().orElseThrow(), arm);
    Function<ModelSpec, Optional<Table.Line>> firth =
        spec ->
            FirthLines.under(
                spec.key(AnalysisName.CAUSE_SPECIFIC, cause).term(term),
                findings.results(),
                cells.size(),
                2,
                false);
    // With a handful of events the adjusted model may not tell the arm from its covariates.
    firth
        .apply(ModelSpec.main(scope).orElseThrow())
        .or(
            () ->
                firth
                    .apply(ModelSpec.alone(term.variable()))
                    .map(line -> new Table.Line(line.label() + ", unadjusted", true, line.cells())))
        .ifPresent(lines::add);
    if (differences) {
      List<Cell> difference = new ArrayList<>(Collections.nCopies(cells.size(), Cell.EMPTY));
      difference.set(
          1,
          Cell.signed(
              findings
                  .results()
                  .interval(
                      AbsoluteEffects.key(RiskContrast.DIFFERENCE).cause(cause).term(term).at(t)),
              Display::percent));
      lines.add(new Table.Line("Risk difference", true, difference));
    }
    return lines;
  }

  private static List<Cell> cells(Findings findings, Cause cause, Level arm, double t) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    List<Cell> cells = new ArrayList<>();
    cells.add(
        Cell.fraction(
            results.number(Subjects.EVENTS.group(arm).cause(cause), "n"),
            results.number(Subjects.EVENTS.group(arm), "n")));
    cells.add(Cell.percent(results.interval(Curves.INCIDENCE.cause(cause).group(arm).at(t))));
    boolean reference = arm.equals(scope.arms().get(0));
    for (Hazard hazard : compared(scope)) {
      Term term = new Term(scope.treatment().orElseThrow(), arm);
      cells.add(
          reference
              ? Words.firstArm(scope, "1")
              : Cell.ratio(ModelsTopic.mainEffect(findings, hazard, cause, term)));
      if (ArmTests.tested(scope).contains(hazard)) {
        cells.add(
            reference
                ? Cell.EMPTY
                : Cell.p(results.test(Key.of(hazard.armTest()).cause(cause).term(term)).p()));
      }
    }
    return cells;
  }

  private static String note(Findings findings) {
    AnalysisSet scope = findings.scope();
    String chosen =
        scope.endpoint().timepoints().isEmpty() ? " The time was not prespecified." : "";
    if (scope.treatment().isEmpty()) {
      return "CI, confidence interval. Incidence is the Aalen–Johansen estimate." + chosen;
    }
    String adjusted =
        scope.endpoint().adjust().isEmpty()
            ? ""
            : " Ratios are adjusted for "
                + Words.labels(scope.endpoint().adjust())
                + ", in "
                + Words.count(findings.results().number(Subjects.IN_MAIN_MODEL, "n"), "subject")
                + "; "
                + (ArmTests.tested(scope).isEmpty() ? "incidence is" : "incidence and p-values are")
                + " unadjusted.";
    return Words.abbreviations(scope)
        + adjusted
        + Words.stratified(scope).replace(" Stratified", " Ratios and tests are stratified")
        + chosen;
  }
}
