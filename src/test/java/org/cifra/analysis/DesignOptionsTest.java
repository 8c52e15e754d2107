package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cifra.Format;
import org.cifra.stats.Outcomes;
import org.cifra.stats.design.GroupSequential;
import org.cifra.stats.design.SimulatedTrial;
import org.cifra.stats.interim.Spending;
import org.cifra.stats.model.RegressionData;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios with a margin, with dropout and with interim looks. */
class DesignOptionsTest {
  @TempDir Path folder;

  private Output run(int simulations, String scenario) {
    return new Study(folder)
        .run(
            "format: 1\ndesign:\n  power: 0.9\n  simulations: "
                + simulations
                + "\n  scenarios:\n    s: {"
                + scenario
                + "}\n",
            "",
            Format.HTML);
  }

  private static double value(Output output, String statistic) {
    return output.value(",,design,s,,,,," + statistic);
  }

  /** rpact: the inflation factor of getDesignCharacteristics(), with beta = 0.1. */
  @Test
  void theInflationMatchesRpact() {
    assertThat(
            GroupSequential.of(List.of(0.5, 0.75), Spending.OBRIEN_FLEMING, 0.025).inflation(0.9))
        .isCloseTo(1.018275771, within(1e-5));
    assertThat(GroupSequential.of(List.of(0.5), Spending.POCOCK, 0.025).inflation(0.9))
        .isCloseTo(1.111046588, within(1e-5));
  }

  /** 4 (1.95996 + 1.28155)² / ln(1.5)² is 255.65. */
  @Test
  void aTrialOfNonInferiorityRulesOutItsMargin() throws IOException {
    Output output = run(500, "model: fine-gray, ratio: 1, margin: 1.5, incidence: 0.5");
    assertThat(value(output, "events")).isEqualTo(256);
    assertThat(value(output, "simulated-power")).isCloseTo(0.9, within(0.04));
    assertThat(output.html().text())
        .contains("is below the margin of 1.5 when it is in truth 1, at a two-sided level")
        .doesNotContain("to detect", "Interim looks");
  }

  /** R 4.2.2: the boundaries and chances from mvtnorm::pmvnorm(algorithm = TVPACK). */
  @Test
  void thePowerIsThatOfCrossingAtAnyLook() throws IOException {
    Output output =
        run(
            1000,
            "model: fine-gray, ratio: 1, margin: 0.6666666667, incidence: 0.3, subjects: 600,"
                + " looks: [0.5], spending: pocock");
    assertThat(value(output, "power")).isCloseTo(0.725371132, within(1e-6));
    assertThat(value(output, "simulated-power")).isCloseTo(0.725, within(0.04));
    assertThat(output.html().select("#design-looks tbody tr").eachText())
        .contains("Interim 1 50.0 90 2.157 0.01550 40.8", "Final 100.0 180 2.201 0.02500 72.5");
    assertThat(output.html().text())
        .contains("is above the margin", "an interim look at 50% of the events");
  }

  /**
   * Followed to the end, a subject has the cause before another or loss with 0.2/(0.2 + 0.1 + 0.1),
   * or 0.1/0.3.
   */
  @Test
  void dropoutCompetesWithTheEvents() throws IOException {
    Output output =
        run(100, "model: cause-specific, ratio: 0.5, hazards: [0.2, 0.1], dropout: 0.1");
    assertThat(value(output, "event-probability"))
        .isCloseTo((1 / 2.0 + 1 / 3.0) / 2, within(1e-12));
    assertThat(output.html().text()).contains("Allowing for loss").doesNotContain("without loss");
  }

  @Test
  void anImpliedRatioBeyondTheMarginHasNoSize() throws IOException {
    Output output =
        run(
            100,
            "model: cause-specific, ratio: 1, margin: 1.4, hazards: [0.2, 0.5], competing-ratio:"
                + " 0.1");
    assertThat(output.value(",approach=fine-gray,design,s,,,,,power")).isLessThan(0.025);
    assertThat(output.html().text())
        .contains("does not clear the margin", "at or beyond the margin")
        .doesNotContain("opposite directions", "reference arm first");
  }

  /** The events of interest fall on days 3, 4 and 9. */
  @Test
  void aLookSeesOnlyWhatHasHappenedByThen() {
    Outcomes outcomes = new Outcomes(new double[] {1, 2, 3, 4, 5}, new int[] {1, 2, 1, 1, 2});
    SimulatedTrial trial =
        new SimulatedTrial(
            new RegressionData(outcomes, new double[][] {{0, 1, 0, 1, 1}}, new int[5]),
            new int[] {0, 1, 0, 1, 1},
            new double[] {3, 0, 0, 5, 3.5});
    SimulatedTrial seen = trial.atEvent(2).orElseThrow();
    assertThat(seen.data().outcomes().time()).containsExactly(0.5, 1, 2, 3);
    assertThat(seen.data().outcomes().cause()).containsExactly(0, 1, 2, 1);
    assertThat(seen.arm()).containsExactly(1, 0, 1, 0);
    assertThat(trial.atEvent(4)).isEmpty();
  }
}
