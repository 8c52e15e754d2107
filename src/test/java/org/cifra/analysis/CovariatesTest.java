package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.Format;
import org.cifra.data.Covariates;
import org.cifra.data.Values;
import org.cifra.input.Place;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.text.Name;
import org.cifra.stats.Sampling;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Missing values that are filled in, splines, and the balance that weights give. */
class CovariatesTest {
  private static final String DATA = Study.DATA.replace("P04,3,alive,A,61", "P04,3,alive,A,");

  @TempDir Path folder;

  private Output run(String covariate, String data) {
    return new Study(folder)
        .run(
            Study.PLAN.replace("{age: {}}", "{age: " + covariate + "}") + Study.BRIEF,
            data,
            Format.HTML);
  }

  @Test
  void theMeanStandsInAndTheCompleteCasesStandBeside() throws IOException {
    String ratio = "first,,cause-specific,adjusted,relapse,,arm=B,,coef";
    double byHand =
        run("{}", Study.DATA.replace("P04,3,alive,A,61", "P04,3,alive,A," + 711.0 / 11))
            .value(ratio);
    double complete = run("{}", DATA).value(ratio);
    Output filled = run("{missing: mean}", DATA);
    assertThat(filled.value(ratio)).isCloseTo(byHand, within(1e-9));
    assertThat(filled.value(ratio.replace("adjusted", "complete-case")))
        .isCloseTo(complete, within(1e-9));
    assertThat(filled.value("first,,baseline,,,,age,,missing")).isEqualTo(1);
    assertThat(filled.html().text())
        .contains("age for 1 subject, by the mean", "only under randomisation");
  }

  @Test
  void aTieForTheCommonestGoesToTheLevelListedFirst() {
    Variable variable =
        new Variable.Categorical(
            "x",
            "x",
            new Name("x", Place.of("plan")),
            Variable.Categorical.UNREAD,
            List.of(),
            Variable.Missing.COMMONEST);
    assertThat(
            ((Values.Levels)
                    Covariates.modelled(
                        variable,
                        new Values.Levels(new int[] {1, 0, Values.Levels.MISSING}),
                        Sampling.SIMPLE))
                .level())
        .containsExactly(1, 0, 0);
  }

  /** R's quantile(age, c(0.1, 0.5, 0.9)). */
  @Test
  void aSplineHasKnotsAndTestsButNoRatio() throws IOException {
    Output output = run("{knots: 3}", Study.DATA);
    assertThat(
            Stream.of(1, 2, 3).map(k -> output.value("first,,spline,knot=" + k + ",,,age,,value")))
        .containsExactly(61.1, 64.5, 67.8);
    assertThat(output.value("first,,spline,fine-gray,relapse,,age,,df")).isEqualTo(2);
    assertThat(output.value("first,,spline,fine-gray,relapse,,age:form,,df")).isEqualTo(1);
    assertThat(output.rows().keySet()).noneMatch(key -> key.matches(".*,age[^,]*,,ratio"));
    assertThat(output.html().select("#spline-curves-1 svg")).isNotEmpty();
  }

  /** With a weight of 2 in A, its mean is 2 and its variance 2; B has 6 and 1. */
  @Test
  void theBalanceIsWeighted() {
    Output output =
        new Study(folder)
            .run(
                Study.PLAN + "    weights: w\n" + Study.BRIEF,
                "id,months,outcome,arm,age,w\n"
                    + "1,1,relapse,A,1,2\n"
                    + "2,2,death,A,4,1\n"
                    + "3,3,relapse,B,5,1\n"
                    + "4,6,alive,B,7,1\n");
    assertThat(output.value("first,,baseline,,,B,age,,standardised-difference"))
        .isCloseTo(4 / Math.sqrt(1.5), within(1e-12));
    assertThat(output.value("first,,baseline,,,A,,,effective-n")).isCloseTo(9 / 5.0, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
{missing: commonest} | write: missing: mean
{cuts: [64], missing: mean} | is for a number
{levels: [61, missing], missing: level} | has one
{knots: [60, 65]} | three or more
{knots: [60, 66, 65]} | rising order
{knots: 3, per: 10} | Keep one
""")
  void whatCannotBeMeantIsRefused(String covariate, String message) {
    assertThat(
            new Study(folder)
                .faults(Study.PLAN.replace("{age: {}}", "{age: " + covariate + "}"), DATA))
        .anyMatch(fault -> fault.contains(message));
  }
}
