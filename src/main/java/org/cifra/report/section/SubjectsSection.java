package org.cifra.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Row;
import org.cifra.analysis.subjects.FollowUp;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.AnalysisName;
import org.cifra.plan.Plan;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.ByArm;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Words;
import org.cifra.report.topic.subjects.BaselineTable;
import org.cifra.stats.Estimate;

/** Who was analysed, what they were like at baseline, and for how long they were followed. */
final class SubjectsSection {
  private static final String FLOW = "subjects";

  private SubjectsSection() {}

  /** An endpoint's tables. Endpoints that share their subjects share the first's baseline table. */
  static List<Block> of(List<Findings> all, Findings findings) {
    Plan plan = findings.scope().plan();
    boolean described =
        all.subList(0, all.indexOf(findings)).stream()
            .anyMatch(
                earlier ->
                    earlier
                            .scope()
                            .endpoint()
                            .population()
                            .equals(findings.scope().endpoint().population())
                        && (plan.shells() || baseline(earlier).equals(baseline(findings))));
    List<Block> blocks = new ArrayList<>(List.of(flow(findings)));
    if (findings.scope().endpoint().derived()) {
      blocks.add(derivation(findings));
    }
    if (plan.runs(AnalysisName.BASELINE) && !plan.covariates().isEmpty() && !described) {
      blocks.add(BaselineTable.of(findings));
    }
    if (plan.runs(AnalysisName.FOLLOW_UP)) {
      blocks.add(followUp(findings));
    }
    return blocks;
  }

  private static List<Row> baseline(Findings findings) {
    return findings.results().rows().stream()
        .filter(row -> row.key().analysis() == AnalysisName.BASELINE)
        .map(row -> new Row(row.key(), row.statistic(), row.value().inRow(Estimate.UNRECORDED)))
        .toList();
  }

  private static Table derivation(Findings findings) {
    Results results = findings.results();
    List<Table.Line> lines = new ArrayList<>();
    for (Cause cause : findings.scope().endpoint().causes()) {
      Key key = Subjects.DERIVATION.cause(cause);
      lines.add(
          Table.Line.of(
              cause.label(),
              Stream.of(
                      results.number(key, "recorded"),
                      results.number(key, "first"),
                      results.number(key, "ties-won"))
                  .map(Cell::count)
                  .toList()));
    }
    return new Table(
        Captions.of(findings, "derivation", "Derivation of the first event"),
        "Event",
        Stream.of(
                "Subjects who\nhad it at all",
                "Subjects who\nhad it first",
                "Of these, by\nsettling a tie")
            .map(Table.Column::of)
            .toList(),
        List.of(new Table.Group("", lines)),
        List.of(
            (findings.scope().endpoint().further().landmark().isPresent()
                    ? "The counts include subjects who did not reach the landmark. "
                    : "")
                + "Each subject’s earliest event counts. Of events at the same time, the one listed"
                + " first here counts. The first column also has events that followed another,"
                + " whatever their label says."));
  }

  static List<Text> cautions(Findings findings) {
    Results results = findings.results();
    Estimate leftOut = results.number(Subjects.LEFT_OUT, "n");
    return leftOut.orNaN() == 0 || findings.scope().mainVariables().isEmpty()
        ? List.of()
        : List.of(
            Text.leadIn(
                    "Subjects left out.",
                    "The main model omits "
                        + Display.of(leftOut, Display::count)
                        + " of "
                        + Words.count(results.number(Subjects.ANALYSED, "n"), "subject")
                        + ", for missing values")
                .see(Captions.id(findings.scope(), FLOW)));
  }

  private static Table flow(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Table.Line> lines = new ArrayList<>();
    lines.add(Table.Line.of("Rows read", totalOnly(findings, Subjects.READ)));
    if (!scope.endpoint().population().conditions().isEmpty()) {
      lines.add(
          new Table.Line("Not in the population", true, totalOnly(findings, Subjects.OUTSIDE)));
    }
    if (scope.plan().cutoff().isPresent()) {
      lines.add(
          new Table.Line(
              "Entered after the cut-off", true, totalOnly(findings, Subjects.AFTER_CUTOFF)));
    }
    if (scope.endpoint().further().landmark().isPresent()) {
      lines.add(
          new Table.Line(
              "Event or censoring by the landmark",
              true,
              totalOnly(findings, Subjects.BEFORE_LANDMARK)));
    }
    lines.add(Table.Line.of("Subjects analysed", ByArm.counts(findings, Subjects.ANALYSED, "n")));
    boolean open = scope.plan().interim() != null && scope.treatment().isEmpty();
    if (!scope.mainVariables().isEmpty() && !open) {
      lines.add(
          new Table.Line(
              "Missing a value of the main model",
              true,
              ByArm.counts(findings, Subjects.LEFT_OUT, "n")));
      lines.add(
          Table.Line.of("In the main model", ByArm.counts(findings, Subjects.IN_MAIN_MODEL, "n")));
    }
    return new Table(
        Captions.of(findings, FLOW, "From rows read to subjects analysed"),
        "",
        scope.armsAndTotal().stream().map(arm -> Table.Column.of(arm.label())).toList(),
        List.of(new Table.Group("", lines)),
        List.of());
  }

  private static List<Cell> totalOnly(Findings findings, Key key) {
    return ByArm.cells(
        findings,
        key,
        inArm -> inArm.equals(key) ? Cell.count(findings.results().number(key, "n")) : Cell.EMPTY);
  }

  private static Table followUp(Findings findings) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    DoubleFunction<String> time = t -> Display.fixed(t, scope.times().end() < 3 ? 2 : 1);
    Function<String, List<Cell>> statistic =
        name ->
            ByArm.cells(findings, FollowUp.KEY, key -> Cell.of(results.number(key, name), time));
    List<Table.Line> lines =
        List.of(
            Table.Line.of("Median", statistic.apply("median")),
            Table.Line.of("First quartile", statistic.apply("q1")),
            Table.Line.of("Third quartile", statistic.apply("q3")),
            Table.Line.of("Longest observed", statistic.apply("max")));
    return new Table(
        Captions.of(findings, "follow-up", "Length of follow-up"),
        "Follow-up, " + scope.endpoint().time().report().keyword(),
        ByArm.columns(findings),
        List.of(new Table.Group("", lines)),
        List.of(
            "The median and quartiles are from the reverse Kaplan–Meier curve, in which censoring"
                + " is the event, and an event of any cause censors."));
  }
}
