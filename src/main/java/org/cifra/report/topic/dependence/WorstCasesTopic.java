package org.cifra.report.topic.dependence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.dependence.Fractions;
import org.cifra.analysis.dependence.WorstCases;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Dependence;
import org.cifra.plan.endpoint.Variable;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Direction;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.TermLine;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.report.topic.hazards.ModelsTopic;

/** The two worst cases, beside the main estimate. */
public final class WorstCasesTopic implements Topic {
  private static final String TABLE = "worst-cases";
  private static final int MOST_SPELT_OUT = 3;
  private static final List<Key> CASES = List.of(WorstCases.ALL_FAIL, WorstCases.NONE_FAIL);

  @Override
  public String title() {
    return "Sensitivity to dependence between the causes";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    return endpoints.stream().noneMatch(WorstCases::applies)
        ? List.of()
        : List.of(
            Text.leadIn(
                "Sensitivity.",
                "A cause-specific hazard ratio describes what would happen without the competing"
                    + " causes only if the causes are independent, which the data cannot show. The"
                    + " main cause-specific model is therefore refitted under two worst cases:"
                    + " subjects with a competing event all fail from the cause at that time (“all"
                    + " fail”), or none does, and they are censored at the endpoint’s largest"
                    + " observed time (“none fail”). These are extreme assumptions, applied to all"
                    + " arms alike; they are not bounds on the ratio."
                    + (endpoints.stream()
                            .allMatch(scope -> scope.endpoint().dependence().fractions().isEmpty())
                        ? ""
                        : " Short of “all fail”, random shares of the competing events are counted"
                            + " as events, and the refits are pooled by Rubin’s rules.")
                    + " The cumulative incidence does not rest on independence."));
  }

  /** The treatment; in one cohort, the covariates. */
  private static List<Variable> shown(AnalysisSet scope) {
    return scope.treatment().isPresent()
        ? scope.plan().withTreatment(List.of())
        : scope.mainVariables();
  }

  @Override
  public List<Block> body(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!WorstCases.applies(scope)) {
      return List.of();
    }
    List<Table.Column> columns = new ArrayList<>(Tables.mainColumns(scope));
    Stream.of("All fail", "None fail")
        .forEach(
            name ->
                columns.add(
                    new Table.Column(
                        "Worst cases, " + Words.ratioHeading(scope, Hazard.CAUSE_SPECIFIC), name)));
    List<Table.Group> groups =
        scope.causes().stream()
            .map(
                cause ->
                    new Table.Group(
                        cause.label(),
                        TermLine.table(shown(scope), term -> cells(findings, cause, term, CASES))))
            .toList();
    Table worst =
        new Table(
            Captions.of(
                findings,
                TABLE,
                "Worst-case analyses beside the main estimate",
                Subjects.IN_MAIN_MODEL),
            "Term",
            columns,
            groups,
            List.of(
                Words.abbreviations(scope)
                    + " The worst cases refit the main cause-specific model. All fail: every"
                    + " competing event counts as an event of the cause, so the ratio is that for"
                    + " any event, and the same for each cause. None fail: subjects with a"
                    + " competing event are censored at the largest observed time. Both are extreme"
                    + " assumptions applied to all arms alike, not bounds on the ratio."));
    return scope.endpoint().dependence().fractions().isEmpty()
        ? List.of(worst)
        : List.of(worst, fractions(findings));
  }

  private static Table fractions(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<Dependence.Step> fractions = scope.endpoint().dependence().fractions();
    List<Table.Column> columns = new ArrayList<>(Tables.mainColumns(scope));
    fractions.forEach(
        share ->
            columns.add(
                new Table.Column(
                    "Share that fail, " + Words.ratioHeading(scope, Hazard.CAUSE_SPECIFIC),
                    Display.level(share.value()))));
    List<Key> keys = fractions.stream().map(Fractions::key).toList();
    return new Table(
        Captions.of(
            findings,
            "fractions",
            "Random shares of the competing events counted as events",
            Subjects.IN_MAIN_MODEL),
        "Term",
        columns,
        Tables.byCause(
            scope,
            cause -> TermLine.table(shown(scope), term -> cells(findings, cause, term, keys))),
        List.of(
            Words.abbreviations(scope)
                + " These assumptions lie between the main analysis’s and “all fail”. Each pools "
                + scope.endpoint().dependence().imputations()
                + " random draws by Rubin’s rules."));
  }

  private static List<Cell> cells(Findings findings, Cause cause, Term term, List<Key> cases) {
    return Stream.concat(
            Hazard.of(findings.scope()).stream()
                .map(hazard -> ModelsTopic.mainEffect(findings, hazard, cause, term)),
            cases.stream().map(key -> findings.results().effect(key.cause(cause).term(term))))
        .map(Cell::ratio)
        .toList();
  }

  @Override
  public List<Text> cautions(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!WorstCases.applies(scope)) {
      return List.of();
    }
    List<String> changes = new ArrayList<>();
    Set<String> causes = new LinkedHashSet<>();
    List<Term> terms = Term.of(shown(scope));
    for (Cause cause : scope.causes()) {
      for (Term term : terms) {
        String who =
            scope.treatment().isPresent() ? requireNonNull(term.level()).label() : Words.term(term);
        for (String change : change(findings, cause, term).stream().toList()) {
          changes.add(cause.label() + " with " + who + " (" + change + ")");
          causes.add(cause.label());
        }
      }
    }
    String which =
        changes.size() <= MOST_SPELT_OUT
            ? Words.list(changes)
            : Words.list(List.copyOf(causes)) + ", in several comparisons";
    return changes.isEmpty()
        ? List.of()
        : List.of(
            Text.leadIn(
                    "A worst case changes the conclusion",
                    "on the cause-specific hazard of " + which)
                .see(Captions.id(scope, TABLE)));
  }

  private static Optional<String> change(Findings findings, Cause cause, Term term) {
    Direction main =
        Direction.of(ModelsTopic.mainEffect(findings, Hazard.CAUSE_SPECIFIC, cause, term));
    List<String> changed = new ArrayList<>();
    for (Key key : CASES) {
      Direction worst = Direction.of(findings.results().effect(key.cause(cause).term(term)));
      if (worst != main && worst != Direction.NOT_ESTIMABLE && main != Direction.NOT_ESTIMABLE) {
        changed.add(
            (worst.clear() ? worst.word() : "no longer clear")
                + (key.equals(WorstCases.ALL_FAIL)
                    ? " if every competing event counted too, which gives the ratio for any event"
                    : " if nobody with a competing event went on to have it"));
      }
    }
    return changed.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", changed));
  }
}
