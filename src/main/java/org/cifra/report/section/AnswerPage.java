package org.cifra.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.checks.Caution;
import org.cifra.analysis.incidence.Curves;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Level;
import org.cifra.plan.endpoint.Standing;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Exhibit;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.ReportView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.checks.CautionsTopic;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.topic.safety.SafetyFindings;
import org.cifra.report.topic.safety.SafetyTables;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;

/**
 * Page one: the hypotheses, every endpoint and cause, the main findings, and the cautions that
 * matter most.
 */
final class AnswerPage {
  @WordsIn("answer.ftl")
  interface Words {
    record Headings(String title, String subjects, String stub, String incidence, String note) {}

    record Adjustment(String endpoint, List<Variable> adjust, List<Variable.Categorical> strata) {}

    Headings table(boolean margins, List<Adjustment> adjusted, boolean survival);

    String heading(Optional<Standing.Role> role, Estimate subjects, double t);

    String cause(Cause cause, Benefit benefit);

    String cautions(boolean more);
  }

  private static final int MOST_CAUTIONS = 3;

  private AnswerPage() {}

  /** What follows the hypotheses. */
  static List<Block> of(ReportView report) {
    List<EndpointView> all = report.mainEndpoints();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                all.isEmpty()
                    ? SafetyTables.overview(report.safety().orElseThrow())
                    : table(report)));
    List<Text> findings =
        new ArrayList<>(
            all.stream()
                .sorted(Comparator.comparing(EndpointView::role))
                .flatMap(
                    view ->
                        (view.role() == Standing.Role.PRIMARY
                                ? FindingSentences.main(view)
                                : FindingSentences.harms(view))
                            .stream())
                .toList());
    report.safety().ifPresent(view -> findings.addAll(SafetyFindings.largest(view)));
    if (!findings.isEmpty() || report.plan().shells()) {
      blocks.add(new Block.Bullets(report.words(FindingSentences.Words.class).main(), findings));
    }
    if (all.isEmpty()) {
      return blocks;
    }
    // The first page has no predictions.
    List<CautionsTopic.Raised> raised =
        all.stream()
            .flatMap(view -> CautionsTopic.raised(view).stream())
            .filter(one -> one.kind() != Caution.INCOHERENT_PREDICTIONS)
            .sorted(
                Comparator.comparing((CautionsTopic.Raised one) -> !one.ofPrimaryCause())
                    .thenComparing(one -> one.view().role())
                    .thenComparing(CautionsTopic.Raised::kind))
            .toList();
    blocks.add(
        raised.isEmpty()
            ? report.cautions(List.of())
            : new Block.Bullets(
                report.words(Words.class).cautions(raised.size() > MOST_CAUTIONS),
                raised.stream()
                    .limit(MOST_CAUTIONS)
                    .map(one -> one.sentence(all.size() > 1))
                    .toList()));
    return blocks;
  }

  static Table table(ReportView report) {
    List<EndpointView> all = report.mainEndpoints();
    EndpointView first = all.get(0);
    Words.Headings words =
        first
            .words(Words.class)
            .table(
                all.stream().anyMatch(ModelsTopic::hasMargins),
                all.stream()
                    .map(EndpointView::endpoint)
                    .filter(one -> !(one.adjust().isEmpty() && one.strata().isEmpty()))
                    .map(one -> new Words.Adjustment(one.label(), one.adjust(), one.strata()))
                    .toList(),
                all.stream().anyMatch(view -> !view.endpoint().hasCompetingCauses()));
    RatioColumns ratios = new RatioColumns(all);
    boolean compared = report.plan().treatment() != null;
    List<Table.Column> columns =
        new ArrayList<>(
            Tables.columns("", first.terms().labels().eventsOfSubjects(), words.incidence()));
    columns.addAll(compared ? ratios.columns() : List.of());
    return new Table(
        new Exhibit.Caption("answer", words.title(), words.subjects()),
        words.stub(),
        columns,
        all.stream().map(view -> group(view, ratios)).toList(),
        List.of(words.note()),
        compared ? ratios.plotHead() : null);
  }

  private static Table.Group group(EndpointView view, RatioColumns ratios) {
    Words words = view.words(Words.class);
    double t = view.lastKnownTimepoint();

    List<Table.Line> lines = new ArrayList<>();
    for (Cause cause : view.causes()) {
      Function<Level, Interval> risk =
          arm -> view.results().interval(Curves.INCIDENCE.cause(cause).group(arm).at(t));
      if (view.treatment().isEmpty()) {
        lines.add(
            Table.Line.of(
                cause.label(),
                List.of(
                    Tables.eventsOfSubjects(view, cause, AnalysisSet.EVERYONE),
                    Cell.percent(risk.apply(AnalysisSet.EVERYONE)))));
        continue;
      }
      lines.add(Table.Line.of(words.cause(cause, cause.benefit()), List.of()));
      for (Level arm : view.arms()) {
        List<Cell> first =
            List.of(
                Tables.eventsOfSubjects(view, cause, arm),
                Cell.of(risk.apply(arm).estimate(), Display::percent));
        Term term = new Term(view.treatment().get(), arm);
        lines.add(
            arm.equals(view.arms().get(0))
                ? ratios.reference(arm.label(), first, view)
                : ratios.line(
                    arm.label(),
                    true,
                    first,
                    view,
                    cause,
                    term,
                    ModelsTopic.margins(view, cause, term)));
      }
    }
    return new Table.Group(
        words.heading(
            Optional.ofNullable(view.endpoint().standing().role()),
            view.results().number(Subjects.ANALYSED, "n"),
            t),
        lines);
  }
}
