package org.cifra.report.topic.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.ModelSpec;
import org.cifra.analysis.checks.Influence;
import org.cifra.analysis.checks.Proportionality;
import org.cifra.analysis.checks.ResidualTests;
import org.cifra.analysis.dependence.Departure;
import org.cifra.analysis.dependence.TippingPoints;
import org.cifra.analysis.dependence.WorstCases;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Reasons;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Standing;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Keyword;
import org.cifra.report.document.Block;
import org.cifra.report.document.Cell;
import org.cifra.report.document.Display;
import org.cifra.report.document.Table;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.EndpointView;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.report.words.WordsIn;
import org.cifra.stats.Effect;
import org.cifra.stats.Estimate;

/**
 * A line for each check of an endpoint's models: the figure that decides it, and whether it holds.
 */
public final class ChecksTable {
  @WordsIn("checks/table.ftl")
  interface Words {
    record Headings(String title, String stub, String figure, String verdict, String note) {}

    Headings table(List<Kind> kinds, boolean onlyDoubtful);

    String check(Kind kind, List<Variable> doubted);

    String verdict(boolean known, boolean doubtful);

    String deltas(String own, String reference);

    String noTipping();
  }

  /** The lines of the table. */
  enum Kind implements Keyword {
    TREATMENT,
    COVARIATES,
    FORM,
    INFLUENCE,
    WORST_CASES,
    TIPPING,
    CENSORING
  }

  private record Verdict(Cell figure, boolean doubtful) {}

  private record Check(Kind kind, List<Variable> doubted, List<Verdict> byCause) {
    boolean doubtful() {
      return byCause.stream().anyMatch(Verdict::doubtful);
    }
  }

  /** The share of its standard error by which one subject may move a log ratio. */
  private static final double MOST_INFLUENCE = 0.5;

  private final EndpointView view;
  private final Results results;

  private ChecksTable(EndpointView view) {
    this.view = view;
    results = view.results();
  }

  /** None if there is no such check. */
  static List<Block> of(EndpointView view, boolean onlyDoubtful) {
    List<Check> checks =
        ModelSpec.main(view).isEmpty()
            ? List.of()
            : new ChecksTable(view)
                .checks().stream().filter(check -> !onlyDoubtful || check.doubtful()).toList();
    if (checks.isEmpty()) {
      return List.of();
    }
    Words said = view.words(Words.class);
    Words.Headings words = said.table(checks.stream().map(Check::kind).toList(), onlyDoubtful);
    List<Table.Line> lines =
        checks.stream()
            .map(
                check ->
                    Table.Line.of(
                        said.check(check.kind, check.doubted),
                        check.byCause.stream()
                            .flatMap(
                                one ->
                                    Stream.of(
                                        one.figure,
                                        Cell.text(
                                            said.verdict(
                                                one.figure.reason().isEmpty(), one.doubtful))))
                            .toList()))
            .toList();
    return List.of(
        new Table(
            Captions.of(
                view,
                onlyDoubtful ? "doubtful-checks" : "checks",
                words.title(),
                Subjects.IN_MAIN_MODEL),
            words.stub(),
            view.causes().stream()
                .flatMap(
                    cause ->
                        Tables.columns(cause.label(), words.figure(), words.verdict()).stream())
                .toList(),
            List.of(new Table.Group("", lines)),
            List.of(words.note())));
  }

  private List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    List<Variable> treatment = view.plan().withTreatment(List.of());
    List<Variable> adjust = view.endpoint().adjust();
    if (!view.checked().isEmpty() || view.ran(ResidualTests.NAME)) {
      add(
          checks,
          !treatment.isEmpty(),
          Kind.TREATMENT,
          List.of(),
          cause -> smallest(proportionality(view, cause, treatment)));
      add(
          checks,
          !adjust.isEmpty(),
          Kind.COVARIATES,
          notProportional(view, adjust),
          cause -> smallest(proportionality(view, cause, adjust)));
    }
    add(
        checks,
        view.ran(ResidualTests.NAME) && !ResidualTests.numeric(view).isEmpty(),
        Kind.FORM,
        notLinear(view),
        cause -> smallest(form(view, cause, ResidualTests.numeric(view))));
    add(checks, view.ran(Influence.NAME), Kind.INFLUENCE, List.of(), this::influence);
    add(
        checks,
        view.ran(WorstCases.NAME) && !treatment.isEmpty(),
        Kind.WORST_CASES,
        List.of(),
        this::worstCase);
    add(
        checks,
        view.ran(TippingPoints.COMPETING),
        Kind.TIPPING,
        List.of(),
        cause -> tipping(TippingPoints.COMPETING, cause));
    add(
        checks,
        view.ran(TippingPoints.CENSORING),
        Kind.CENSORING,
        List.of(),
        cause -> tipping(TippingPoints.CENSORING, cause));
    return checks;
  }

  private void add(
      List<Check> checks,
      boolean made,
      Kind kind,
      List<Variable> doubted,
      Function<Cause, Verdict> verdict) {
    if (made) {
      checks.add(new Check(kind, doubted, view.causes().stream().map(verdict).toList()));
    }
  }

  private static Stream<Estimate> proportionality(
      EndpointView view, Cause cause, List<Variable> variables) {
    return variables.stream()
        .flatMap(variable -> Proportionality.tests(view, view.results(), cause, variable));
  }

  private static Stream<Estimate> form(EndpointView view, Cause cause, List<Term> terms) {
    return terms.stream()
        .flatMap(
            term -> Hazard.of(view).stream().map(hazard -> ResidualTests.form(hazard, cause, term)))
        .filter(key -> view.results().has(key, "p"))
        .map(key -> view.results().number(key, "p"));
  }

  private static boolean anySignificant(
      EndpointView view, Function<Cause, Stream<Estimate>> tests) {
    return view.causes().stream()
        .flatMap(tests)
        .anyMatch(p -> p.orNaN() < view.confidence().alpha());
  }

  public static List<Variable> notProportional(EndpointView view, List<Variable> among) {
    return among.stream()
        .filter(
            variable ->
                anySignificant(view, cause -> proportionality(view, cause, List.of(variable))))
        .toList();
  }

  static List<Variable> notLinear(EndpointView view) {
    return ResidualTests.numeric(view).stream()
        .filter(term -> anySignificant(view, cause -> form(view, cause, List.of(term))))
        .map(Term::variable)
        .toList();
  }

  static boolean influential(EndpointView view) {
    return view.causes().stream()
        .map(new ChecksTable(view)::influence)
        .anyMatch(one -> one.doubtful);
  }

  /** NaN sorts last, so a value is chosen if there is one. */
  private Verdict smallest(Stream<Estimate> tests) {
    Estimate p = tests.min(Comparator.comparingDouble(Estimate::orNaN)).orElseThrow();
    double alpha = view.confidence().alpha();
    return new Verdict(
        Cell.of(p, value -> Display.pAgainst(value, alpha)),
        p.orNaN() < alpha && !p.isPlaceholder());
  }

  /** The subject who moves a ratio by the largest share of its standard error. */
  private Verdict influence(Cause cause) {
    Estimate largest = Estimate.none(Reasons.NO_RATIO);
    double share = -1;
    for (Term term : view.comparisons()) {
      for (Influence.Subject subject :
          results
              .forPlot(Influence.key(cause, term), Influence.Ranking.class)
              .orElseThrow()
              .subjects()) {
        for (Hazard hazard : Hazard.of(view)) {
          Estimate dfbeta =
              results.number(
                  Influence.key(cause, term, subject).variant(hazard.model().keyword()), "dfbeta");
          double own =
              Math.abs(dfbeta.orNaN())
                  / ModelsTopic.mainEffect(view, hazard, cause, term).standardError().orNaN();
          if (own > share) {
            largest = dfbeta;
            share = own;
          }
        }
      }
    }
    return new Verdict(
        Cell.of(largest, value -> Display.fixed(value, 3)),
        share > MOST_INFLUENCE && !largest.isPlaceholder());
  }

  /** Of those that change a conclusion, or else of all, the one furthest from its main ratio. */
  private Verdict worstCase(Cause cause) {
    record Case(Effect effect, boolean changes, double distance) {}
    List<Case> cases = new ArrayList<>();
    for (Term term : view.comparisons()) {
      double main =
          ModelsTopic.mainEffect(view, Hazard.CAUSE_SPECIFIC, cause, term).coefficient().orNaN();
      for (Key key : List.of(WorstCases.ALL_FAIL, WorstCases.NONE_FAIL)) {
        Effect effect = results.effect(key.cause(cause).term(term));
        cases.add(
            new Case(
                effect,
                WorstCases.changing(view, results, cause, term).contains(key),
                Math.abs(effect.coefficient().orNaN() - main)));
      }
    }
    return cases.stream()
        .filter(one -> one.distance >= 0)
        .max(Comparator.comparing(Case::changes).thenComparingDouble(Case::distance))
        .map(one -> new Verdict(Cell.text(Cell.ratio(one.effect).lead()), one.changes))
        .orElseGet(ChecksTable::unknown);
  }

  private static Verdict unknown() {
    return new Verdict(Cell.count(Estimate.none(Reasons.NO_RATIO)), false);
  }

  private Verdict tipping(TippingPoints kind, Cause cause) {
    Words words = view.words(Words.class);
    List<Departure> all = Departure.all(view, view.results(), kind, cause);
    return all.isEmpty()
        ? unknown()
        : all.stream()
            .filter(one -> one.changes(view, view.results(), cause))
            .findFirst()
            .map(
                one ->
                    new Verdict(
                        Cell.text(words.deltas(one.others().text(), one.reference().text())),
                        one.modest()))
            .orElseGet(() -> new Verdict(Cell.text(words.noTipping()), false));
  }

  /** Of the table in the endpoint's section. */
  static String id(EndpointView view) {
    return Captions.id(
        view, view.role() == Standing.Role.EXPLORATORY ? "doubtful-checks" : "checks");
  }
}
