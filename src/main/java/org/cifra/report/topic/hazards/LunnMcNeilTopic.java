package org.cifra.report.topic.hazards;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.hazards.LunnMcNeil;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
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
import org.cifra.stats.Estimate;

/** Whether the effects differ between the causes. */
public final class LunnMcNeilTopic implements Topic {
  private static final String EFFECTS = "lunn-mcneil";
  private static final String TESTS = "lunn-mcneil-tests";

  @Override
  public String title() {
    return "Do the effects differ between the causes?";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    return Topic.methodsIf(
        endpoints,
        LunnMcNeil::applies,
        "Lunn–McNeil.",
        "The main cause-specific models are also fitted as one, to data with a row for each subject"
            + " and cause: with effects by cause, as contrasts with the primary cause, with effects"
            + " common to all causes, and with proportional baseline hazards.");
  }

  @Override
  public List<Block> body(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (!LunnMcNeil.applies(scope) || scope.treatment().isEmpty()) {
      return List.of();
    }
    Estimate p = findings.results().test(LunnMcNeil.CONTRAST.term(scope.treatment().get())).p();
    String verdict =
        !p.exists()
            ? "Whether the treatment acts differently on the causes’ hazards cannot be tested, as a"
                + " ratio is not estimable."
            : p.orNaN() < scope.confidence().alpha()
                ? "The treatment acts differently on the hazards of the causes ("
                    + Display.of(p, Display::pEquals)
                    + "), so one ratio for all events together would mislead."
                : "There is no clear evidence that the treatment acts differently on the hazards of"
                    + " the causes ("
                    + Display.of(p, Display::pEquals)
                    + "). That does not show that it acts alike: the test has little power when a"
                    + " cause is rare.";
    List<String> clear = new ArrayList<>();
    for (Cause cause : scope.causes().subList(1, scope.causes().size())) {
      for (Term term : scope.comparisons()) {
        Direction direction =
            Direction.of(findings.results().effect(LunnMcNeil.CONTRAST.cause(cause).term(term)));
        if (direction.clear()) {
          clear.add(
              direction.word()
                  + " for "
                  + cause.label()
                  + " with "
                  + requireNonNull(term.level()).label());
        }
      }
    }
    String which =
        clear.isEmpty()
            ? ""
            : " Against that for "
                + scope.endpoint().primary().label()
                + ", the hazard ratio is "
                + Words.list(clear)
                + ".";
    return List.of(
        new Block.Paragraph(
            Text.of(verdict + which + " The Lunn–McNeil models are in the appendix")
                .see(List.of(Captions.id(scope, EFFECTS), Captions.id(scope, TESTS)))));
  }

  @Override
  public String appendixTitle() {
    return "Lunn–McNeil models";
  }

  @Override
  public List<Block> appendix(Findings findings) {
    return LunnMcNeil.applies(findings.scope())
        ? List.of(effects(findings), tests(findings))
        : List.of();
  }

  private static Table effects(Findings findings) {
    AnalysisSet scope = findings.scope();
    Results results = findings.results();
    String ci = "(" + Words.ci(scope) + ")";
    List<Table.Group> groups =
        new ArrayList<>(
            Tables.byCause(
                scope,
                cause ->
                    TermLine.table(scope.mainVariables(), term -> cells(findings, cause, term))));
    groups.add(
        new Table.Group(
            "All causes, with common effects",
            TermLine.table(
                scope.mainVariables(),
                term ->
                    List.of(
                        Cell.ratio(results.effect(LunnMcNeil.COMMON.term(term))),
                        Cell.EMPTY,
                        Cell.EMPTY,
                        Cell.EMPTY))));
    return new Table(
        Captions.of(findings, EFFECTS, "Lunn–McNeil hazard ratios", Subjects.IN_MAIN_MODEL),
        "Term",
        Tables.columns(
            "",
            "csHR\n" + ci,
            "sHR\n" + ci,
            "csHR over the primary’s\n" + ci,
            "csHR, baselines proportional\n" + ci),
        groups,
        List.of(
            Words.abbreviations(scope)
                + " The ratios by cause are those of the main model. The third column divides a"
                + " cause’s csHR by that of "
                + scope.endpoint().primary().label()
                + ". The last column, and the common effects, hold only if the tests in the next"
                + " table do not doubt them."));
  }

  private static List<Cell> cells(Findings findings, Cause cause, Term term) {
    Function<Key, Cell> ratio =
        key -> Cell.ratio(findings.results().effect(key.cause(cause).term(term)));
    return List.of(
        ratio.apply(LunnMcNeil.BY_CAUSE),
        Cell.ratio(ModelsTopic.mainEffect(findings, Hazard.SUBDISTRIBUTION, cause, term)),
        cause.equals(findings.scope().endpoint().primary())
            ? new Cell("1", " (primary)", "")
            : ratio.apply(LunnMcNeil.CONTRAST),
        ratio.apply(LunnMcNeil.UNSTRATIFIED));
  }

  private static Table tests(Findings findings) {
    BiFunction<String, Key, Table.Line> line =
        (label, key) ->
            Table.Line.of(label, Tables.testCells(Stream.of(findings.results().test(key))));
    List<Table.Line> effects = new ArrayList<>();
    findings
        .scope()
        .mainVariables()
        .forEach(
            variable ->
                effects.add(
                    line.apply(variable.label() + " (Wald)", LunnMcNeil.CONTRAST.term(variable))));
    effects.add(line.apply("All terms (likelihood ratio)", LunnMcNeil.COMMON));
    return new Table(
        Captions.of(findings, TESTS, "Lunn–McNeil tests", Subjects.IN_MAIN_MODEL),
        "Hypothesis",
        Tables.testColumns(Stream.of("")),
        List.of(
            new Table.Group("The effect is the same for every cause", effects),
            new Table.Group(
                "The causes’ baseline hazards are proportional",
                List.of(line.apply("Score test", LunnMcNeil.UNSTRATIFIED)))),
        List.of("df, degrees of freedom. A small p-value speaks against the hypothesis."));
  }
}
