package org.cifra.report.topic.incidence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Findings;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.incidence.ArmTests;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Term;
import org.cifra.analysis.subjects.Subjects;
import org.cifra.plan.endpoint.Cause;
import org.cifra.report.document.Block;
import org.cifra.report.document.Table;
import org.cifra.report.document.Text;
import org.cifra.report.topic.Captions;
import org.cifra.report.topic.Direction;
import org.cifra.report.topic.Tables;
import org.cifra.report.topic.Topic;
import org.cifra.report.topic.Words;
import org.cifra.report.topic.hazards.ModelsTopic;
import org.cifra.stats.Estimate;

/** The log-rank test beside Gray's test. */
public final class ArmTestsTopic implements Topic {
  private static final String TABLE = "arm-tests";

  @Override
  public String title() {
    return "Tests of the arms";
  }

  @Override
  public List<Text> methods(List<AnalysisSet> endpoints) {
    List<String> sentences =
        endpoints.stream()
            .flatMap(scope -> ArmTests.tested(scope).stream())
            .distinct()
            .sorted()
            .map(
                hazard ->
                    meaning(
                        hazard,
                        endpoints.stream().anyMatch(s -> s.endpoint().hasCompetingCauses())))
            .toList();
    if (sentences.isEmpty()) {
      return List.of();
    }
    String pairs =
        endpoints.get(0).arms().size() > 2
            ? " All arms are compared at once, and each arm with "
                + Words.reference(endpoints.get(0))
                + ", using those two arms alone."
            : "";
    return List.of(
        Text.leadIn(
            "Tests.",
            String.join(" ", sentences) + pairs + " The tests are not adjusted for covariates."));
  }

  private static String meaning(Hazard hazard, boolean competing) {
    return hazard == Hazard.CAUSE_SPECIFIC
        ? "The log-rank test compares " + (competing ? "cause-specific " : "") + "hazards."
        : "Gray’s test compares cumulative incidences.";
  }

  @Override
  public List<Block> body(Findings findings) {
    AnalysisSet scope = findings.scope();
    if (ArmTests.tested(scope).isEmpty()) {
      return List.of();
    }
    String meaning =
        ArmTests.tested(scope).stream()
            .map(hazard -> meaning(hazard, scope.endpoint().hasCompetingCauses()))
            .collect(Collectors.joining(" "));
    return List.of(
        new Table(
            Captions.of(findings, TABLE, "Tests of a difference between arms", Subjects.IN_TESTS),
            "Comparison",
            Tables.testColumns(
                ArmTests.tested(scope).stream().map(hazard -> Words.armTest(hazard) + " test")),
            Tables.testsOfArms(
                findings,
                ArmTests.tested(scope).stream().map(hazard -> Key.of(hazard.armTest())).toList()),
            List.of(
                "df, degrees of freedom. "
                    + meaning
                    + Words.stratified(scope)
                    + " The p-values are not adjusted for multiplicity.")));
  }

  /** The summary sets a test beside a ratio; the reader should hear when they disagree. */
  @Override
  public List<Text> cautions(Findings findings) {
    AnalysisSet scope = findings.scope();
    List<String> cases = new ArrayList<>();
    for (Cause cause : scope.causes()) {
      for (Term term : scope.comparisons()) {
        if (ArmTests.tested(scope).stream()
            .anyMatch(hazard -> disagree(findings, hazard, cause, term))) {
          cases.add(cause.label() + " with " + requireNonNull(term.level()).label());
        }
      }
    }
    return cases.isEmpty()
        ? List.of()
        : List.of(
            Text.leadIn(
                    "A test and its ratio disagree",
                    "on significance at " + Words.alpha(scope) + " for " + Words.list(cases))
                .see(List.of(Captions.id(scope, TABLE), ModelsTopic.mainTable(scope))));
  }

  private static boolean disagree(Findings findings, Hazard hazard, Cause cause, Term term) {
    Estimate p = findings.results().test(Key.of(hazard.armTest()).cause(cause).term(term)).p();
    Direction ratio = Direction.of(ModelsTopic.mainEffect(findings, hazard, cause, term));
    return p.exists()
        && ratio != Direction.NOT_ESTIMABLE
        && ratio.clear() != (p.orNaN() < findings.scope().confidence().alpha());
  }
}
