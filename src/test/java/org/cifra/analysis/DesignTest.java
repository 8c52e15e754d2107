package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cifra.Format;
import org.cifra.stats.design.ConstantHazards;
import org.cifra.stats.design.GroupSequential;
import org.cifra.stats.design.NullRatio;
import org.cifra.stats.design.ProportionalIncidence;
import org.cifra.stats.design.SampleSize;
import org.cifra.stats.design.SimulatedTrial;
import org.cifra.stats.interim.Spending;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignTest {
  @TempDir Path folder;

  private static double value(String scenario, String statistic) {
    return Examples.named("design").value(",,design," + scenario + ",,,,," + statistic);
  }

  private static String plan(String scenario) {
    return "format: 1\ndesign:\n  simulations: 400\n  scenarios:\n    s: {" + scenario + "}\n";
  }

  /**
   * Tai, Wee and Machin (2011); Latouche, Porcher and Chevret (2004); the implied ratio from R's
   * integrate() and uniroot().
   */
  @ParameterizedTest
  @CsvSource({
    "fine-gray, events, 45, 0",
    "fine-gray, subjects, 274, 0",
    "cause-specific, event-probability, 0.2159, 1e-4",
    "cause-specific, subjects, 209, 0",
    "cause-specific, implied-ratio, 0.3681564817, 1e-8",
    "fixed-size, power, 0.69, 0.005"
  })
  void theExampleMatchesPublishedValues(
      String scenario, String statistic, double expected, double tolerance) {
    assertThat(value(scenario, statistic)).isCloseTo(expected, within(tolerance));
  }

  /**
   * R 4.2.2: survdiff() rejected in 78.85% of 4,000 such trials. The margin is three standard
   * errors of the difference.
   */
  @Test
  void theSimulatedPowerMatchesASimulationInR() {
    assertThat(value("both-lower", "simulated-power")).isCloseTo(0.7885, within(0.034));
  }

  @Test
  void simulatedTrialsHaveTheAssumedEventsAndRatio() {
    SampleSize design =
        new SampleSize(
            NullRatio.NO_EFFECT, GroupSequential.of(List.of(), Spending.POCOCK, 0.025), 0.6, 0.4);
    ConstantHazards hazards =
        new ConstantHazards(new double[][] {{0.1, 0.3}, {0.08, 0.12}}, 0.6, 3, 4, 0.1);
    Map.of(
            ProportionalIncidence.of(0.5, 0.6, 0.4, 0.3),
            0.5,
            hazards,
            hazards.subdistributionRatio())
        .forEach(
            (assumed, ratio) -> {
              RegressionData data =
                  SimulatedTrial.draw(assumed, design, 100_000, new SplittableRandom(1)).data();
              assertThat(data.outcomes().count(1) / 1e5)
                  .isCloseTo(assumed.eventProbability(), within(0.004));
              assertThat(Regression.fineGray(data, 1, data.stratum()).fit().coefficients())
                  .containsExactly(new double[] {Math.log(ratio), 0}, within(0.04));
            });
  }

  @Test
  void theReportWarnsOfOppositeRatiosAndOfAnotherImpliedRatio() throws IOException {
    assertThat(Examples.named("design").html().select("li strong").eachText())
        .contains(
            "Both hazards lower: the two ratios point in opposite directions.",
            "By hazard: the incidences imply another ratio.")
        .noneMatch(text -> text.startsWith("Both hazards lower: the incidences"));
  }

  @Test
  void followUpAloneIsTheSameForEveryone() {
    Output output =
        new Study(folder)
            .run(plan("model: cause-specific, ratio: 0.5, hazards: [0.2, 0], follow-up: 2"), "");
    assertThat(output.value(",,design,s,,,,,event-probability"))
        .isCloseTo(1 - (Math.exp(-0.4) + Math.exp(-0.2)) / 2, within(1e-12));
    assertThat(output.value(",,design,s,,,,,implied-ratio")).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void withDataTheAssumptionsStandBesideWhatWasObserved() throws IOException {
    Output output =
        new Study(folder)
            .run(
                Study.PLAN
                    + "design: {unit: years, simulations: 100, scenarios: {s: {model:"
                    + " cause-specific, ratio: 0.5, hazards: [1, 0.5]}}}\n",
                Study.DATA,
                Format.HTML);
    // Arm A has three relapses in 27 months.
    assertThat(output.value("first,observed,design,interest,,A,,,hazard"))
        .isCloseTo(3 / 2.25, within(1e-12));
    assertThat(output.html().select("#design-observed-1 tbody tr").eachText())
        .contains("A 1.33 1.00", "Events of interest 6 67");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model: fine-gray, ratio: 1, incidence: 0.3 | no trial can detect
          model: fine-gray, ratio: 0.7, incidence: 35 | cannot be "35"
          model: fine-gray, ratio: 0.7, incidence: [0.4, 0.3] | takes one "incidence"
          model: fine-gray, ratio: 0.7, incidence: 0.3, accrual: 2 | "accrual" does not go with
          model: cause-specific, ratio: 0.7 | needs "hazards"
          model: cause-specific, ratio: 0.7, hazards: 0.1 | has 1 value
          model: cause-specific, ratio: 0.7, at: 5, incidence: [0.6, 0.5], competing: [0.4, 0.4] | add up to 1
          model: cause-specific, ratio: 0.7, hazards: [0.1, 0.1], follow-up: 0 | follows nobody
          model: fine-gray, ratio: 1, margin: 1, incidence: 0.3 | no trial can detect
          model: fine-gray, ratio: 1.3, margin: 1.3, incidence: 0.3 | equal to its "margin" of 1.3
          model: fine-gray, ratio: 1.5, margin: 1.3, incidence: 0.3 | worse than its "margin" of 1.3
          model: fine-gray, ratio: 1, margin: 0, incidence: 0.3 | "margin" cannot be "0"
          model: fine-gray, ratio: 1, margin: [0.8, 1.25], incidence: 0.3 | takes one value
          model: fine-gray, ratio: 0.7, incidence: 0.3, dropout: 0.1 | hides in "censored"
          model: cause-specific, ratio: 0.7, hazards: [0.1, 0.1], dropout: -1 | hazard of loss
          model: fine-gray, ratio: 0.7, incidence: 0.3, looks: [0.7, 0.5] | 0.5 after 0.7
          model: fine-gray, ratio: 0.7, incidence: 0.3, looks: [0.5, 0.5] | 0.5 after 0.5
          model: fine-gray, ratio: 0.7, incidence: 0.3, looks: [0.5, 1] | before the final one
          model: fine-gray, ratio: 0.7, incidence: 0.3, looks: 3 | "looks" cannot be "3"
          model: fine-gray, ratio: 0.7, incidence: 0.3, looks: {at: 0.5} | takes one value
          model: fine-gray, ratio: 0.7, incidence: 0.3, spending: pocock | but no "looks"
          model: fine-gray, ratio: 0.7, incidence: 0.3, looks: 0.5, spending: peto | unknown value
          """)
  void aWrongScenarioHasOneFault(String scenario, String message) {
    assertThat(new Study(folder).faults(plan(scenario), ""))
        .singleElement()
        .asString()
        .startsWith("plan.yaml:5: ")
        .contains(message);
  }

  @Test
  void pairsInTheWrongOrderAreQuestionedOnTheTerminalToo() {
    String said =
        new Study(folder)
            .run(
                plan(
                    "model: cause-specific, ratio: 0.7, at: 5, incidence: [0.2, 0.3], competing:"
                        + " [0.1, 0.1]"),
                "")
            .summary();
    assertThat(said)
        .contains("has the reference arm first")
        .doesNotContain("lower hazard", "too small");
  }
}
