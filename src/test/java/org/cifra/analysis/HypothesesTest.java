package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HypothesesTest {
  private static final String PLAN =
      Study.PLAN + "skip: [tipping, sensitivity, cumulative-residuals]\n";

  @TempDir Path folder;

  private Output run(String plan, String hypotheses) {
    return new Study(folder).run(plan + "hypotheses:\n" + hypotheses.indent(2), Study.DATA);
  }

  private static String key(String id, String statistic) {
    return "first,hypothesis=" + id + ",hypothesis,,,,,," + statistic;
  }

  /** Arm B has fewer relapses early on, by every measure. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "logrank",
        "gray",
        "cause-specific",
        "fine-gray",
        "risk-difference, at: 5",
        "risk-ratio, at: 5"
      })
  void zIsPositiveTowardsBenefitWhicheverWayThatIs(String measure) {
    String hypothesis = "h: {endpoint: first, measure: " + measure + "}";
    Output fewer = run(PLAN, hypothesis);
    Output more = run(PLAN.replace("codes: relapse", "codes: relapse, benefit: more"), hypothesis);
    assertThat(fewer.value(key("h", "z"))).isPositive().isEqualTo(-more.value(key("h", "z")));
    assertThat(fewer.value(key("h", "p")) + more.value(key("h", "p"))).isCloseTo(1, within(1e-12));
  }

  @Test
  void aMarginShiftsWaldsStatisticAndEquivalenceTakesTheSmaller() {
    Output output =
        run(
            PLAN.replace("codes: death", "codes: death, benefit: more"),
            """
            ratio: {endpoint: first, measure: fine-gray, margin: 1.5}
            alike: {endpoint: first, measure: fine-gray, margin: [0.1, 1.1]}
            unlike: {endpoint: first, measure: fine-gray, margin: [0.9, 50]}
            more: {endpoint: first, cause: death, measure: risk-difference, at: 5, margin: -0.1}
            """);
    double b = output.value("first,,fine-gray,adjusted,relapse,,arm=B,,coef");
    double se = output.value("first,,fine-gray,adjusted,relapse,,arm=B,,se");
    String difference = "first,,cif-contrast,difference,death,,arm=B,5,";
    assertThat(
            Stream.of("ratio", "alike", "unlike", "more")
                .mapToDouble(id -> output.value(key(id, "z")))
                .toArray())
        .containsExactly(
            new double[] {
              (Math.log(1.5) - b) / se,
              (Math.log(1.1) - b) / se,
              (b - Math.log(0.9)) / se,
              (output.value(difference + "estimate") + 0.1) / output.value(difference + "se")
            },
            within(1e-12));
  }

  /** Arm B has had no relapse by month 3, so the ratio has no logarithm. */
  @ParameterizedTest
  @ValueSource(strings = {"sequence", "holm", "hochberg", "graph"})
  void oneThatCannotBeEstimatedIsNotRejectedAndKeepsItsAlpha(String method) {
    Output output =
        run(
            PLAN + "testing: {method: " + method + "}\n",
            """
            none: {endpoint: first, measure: risk-ratio, at: 3, weight: 1, passes-to: {sure: 1}}
            sure: {endpoint: first, measure: risk-difference, at: 5, margin: 0.9}
            """);
    Stream.of("z", "p", "adjusted-p")
        .forEach(statistic -> assertThat(output.reason(key("none", statistic))).contains("0%"));
    assertThat(output.value(key("none", "rejected"))).isZero();
    boolean reached = method.startsWith("ho");
    assertThat(output.value(key("sure", "adjusted-p")))
        .isEqualTo(reached ? 2 * output.value(key("sure", "p")) : 1);
    assertThat(output.value(key("sure", "rejected")))
        .isEqualTo(reached ? 1 : 0)
        .isEqualTo(output.value(key("sure", "tested")));
  }

  @Test
  void anEmptyArmAndATimeBeforeAnyEventLeaveReasons() {
    Output output =
        run(
            PLAN.replace("[A, B]", "[A, B, C]"),
            """
            early: {endpoint: first, arm: B, measure: risk-difference, at: 0.5}
            test: {endpoint: first, arm: C, measure: gray}
            model: {endpoint: first, arm: C, measure: cause-specific}
            risk: {endpoint: first, arm: C, measure: risk-difference, at: 5}
            """);
    for (String id : new String[] {"early", "test", "model", "risk"}) {
      assertThat(output.reason(key(id, "z"))).isNotEmpty();
      assertThat(output.value(key(id, "rejected"))).isZero();
    }
  }

  @Test
  void skippingAnAnalysisChangesNoHypothesis() {
    String hypotheses =
        "a: {endpoint: first, measure: gray}\nb: {endpoint: first, measure: risk-ratio, at: 5}";
    Output skipping = run(Study.PLAN + Study.BRIEF.replace("[", "[gray, "), hypotheses);
    Output whole = run(PLAN, hypotheses);
    Stream.of("a", "b")
        .forEach(
            id -> assertThat(skipping.value(key(id, "z"))).isEqualTo(whole.value(key(id, "z"))));
  }

  @Test
  void aPredictionHasAnIntervalUnlessItIsCertainOrAnEffectChangesWithTime() {
    Output output =
        new Study(folder)
            .run(
                PLAN.replace(
                    "timepoints: [5]",
                    "timepoints: [0.5, 5]\n    time-varying: {age: {form: linear}}"),
                Study.DATA);
    assertThat(output.value("first,,predicted-cif,fine-gray,relapse,B,,5,lower")).isPositive();
    assertThat(output.value("first,,cif-contrast,adjusted-difference,relapse,,arm=B,0.5,estimate"))
        .isZero();
    assertThat(output.reason("first,,cif-contrast,adjusted-difference,relapse,,arm=B,0.5,p"))
        .isNotEmpty();
    assertThat(output.reason("first,,predicted-cif,fine-gray,relapse,B,age,5,lower"))
        .contains("changes with time");
  }
}
