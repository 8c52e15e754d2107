package org.cifra.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.Format;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Trials that are built to fool a sentence. Their times are quantiles of known distributions, so
 * what is true of them is known.
 */
class MisleadingTrialsTest {
  private static final String PLAN =
      """
      format: 1
      data: {file: data.csv}
      treatment: {column: arm, arms: [Control, Drug]}
      endpoints:
        - id: first
          time: {column: time, unit: years}
          status: status
          censored: 0
          causes: {event: {label: Relapse, codes: 1}, death: {label: Death, codes: 2}}
          timepoints: [1, 3]
      skip: [tipping, sensitivity, cumulative-residuals, predicted-cif, lunn-mcneil, dfbeta, copula]
      """;

  @TempDir Path folder;

  /** So many subjects whose times are spread evenly over a stretch. */
  private static String spread(String arm, int count, int status, double from, double to) {
    return IntStream.range(0, count)
        .mapToObj(i -> arm + "," + (from + (to - from) * (i + 0.5) / count) + "," + status + "\n")
        .collect(Collectors.joining());
  }

  /** Constant hazards, with everyone censored evenly over a stretch. */
  private static String exponential(
      String arm, double event, double death, double from, double to) {
    Random random = new Random(7);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 800; i++) {
      double time = -Math.log(1 - (i + 0.5) / 800) / (event + death);
      double end = from + (to - from) * random.nextDouble();
      int cause = (i * 0.618034) % 1 < event / (event + death) ? 1 : 2;
      rows.append(arm + "," + Math.min(time, end) + "," + (time < end ? cause : 0) + "\n");
    }
    return rows.toString();
  }

  private Output run(String plan, String... rows) {
    return new Study(folder).run(plan, "arm,time,status\n" + String.join("", rows), Format.HTML);
  }

  private static List<String> raised(Output output) {
    return output.rows().keySet().stream()
        .filter(key -> key.startsWith("first,,caution,") && output.value(key) == 1)
        .map(key -> key.split(",")[3])
        .toList();
  }

  private static String finding(Output output, String cause) throws IOException {
    return output.html().selectFirst(".section li:has(strong:matches(^" + cause + "))").text();
  }

  @Test
  void aPlainTrialRaisesNothingAndIsCalledBetter() throws IOException {
    Output output =
        run(PLAN, exponential("Control", 0.3, 0.02, 4, 5), exponential("Drug", 0.15, 0.02, 4, 5));
    assertThat(raised(output)).isEmpty();
    assertThat(finding(output, "Relapse"))
        .contains(
            "By 3 years", "lower at that time, which is better", "The hazard was lower (csHR 0.5");
    assertThat(finding(output, "Death"))
        .contains("no clear difference", "not ruled out")
        .doesNotContain("no effect");
  }

  @Test
  void anIncidenceThatDeathLowersIsNotCalledBetter() throws IOException {
    Output output =
        run(PLAN, exponential("Control", 0.3, 0.05, 4, 5), exponential("Drug", 0.3, 0.5, 4, 5));
    assertThat(finding(output, "Relapse"))
        .contains(
            "lower at that time.",
            "hazard showed no clear difference",
            "The higher hazard of Death may account for the difference")
        .doesNotContain("better");
    assertThat(output.html().select(".opening li").text()).contains("Death. By 3 years");
  }

  @Test
  void moreIsBetterTurnsTheWordsAndNoNumber() throws IOException {
    String[] rows = {
      exponential("Control", 0.3, 0.02, 4, 5), exponential("Drug", 0.15, 0.02, 4, 5)
    };
    String fewer = finding(run(PLAN, rows), "Relapse");
    assertThat(finding(run(PLAN.replace("codes: 1", "codes: 1, benefit: more"), rows), "Relapse"))
        .isEqualTo(fewer.replace("better", "worse"))
        .isNotEqualTo(fewer);
  }

  @Test
  void curvesThatCrossAreNotSummedUp() throws IOException {
    Output output =
        run(
            PLAN,
            spread("Control", 120, 1, 0, 1),
            spread("Drug", 200, 1, 2, 3),
            spread("Control", 30, 2, 0, 4),
            spread("Drug", 30, 2, 0, 4),
            spread("Control", 250, 0, 4, 5),
            spread("Drug", 170, 0, 4, 5));
    assertThat(raised(output)).startsWith("curves-cross");
    assertThat(finding(output, "Relapse"))
        .contains(
            "50.0% with Drug and 30.0% with Control",
            "higher at that time", "At 1 year the incidence was lower (difference −30.0")
        .doesNotContain("hazard was");
    assertThat(output.html().select(".opening").text())
        .contains("clearly lower at 1 year, but higher at 3 years");
  }

  @Test
  void aRatioThatCensoringMakesNeverMakesAnIncidenceLower() throws IOException {
    String[] rows = {
      exponential("Control", 0.25, 0.6, 5, 6), exponential("Drug", 0.25, 0.6, 0, 1.6)
    };
    Output output = run(PLAN.replace("[1, 3]", "[1]"), rows);
    assertThat(output.value("first,,fine-gray,unadjusted,event,,arm=Drug,,ratio")).isLessThan(0.8);
    assertThat(raised(output)).contains("unequal-censoring");
    assertThat(finding(output, "Relapse"))
        .contains("no clear difference", "with each arm’s own censoring")
        .doesNotContain("lower");
    assertThat(output.summary()).contains("censoring-weights: by-arm");
    assertThat(output.html().select("p, li").text()).doesNotContain("censoring-weights");

    Output byArm =
        run(PLAN.replace("[1, 3]", "[1]") + "methods: {censoring-weights: by-arm}\n", rows);
    assertThat(raised(byArm)).doesNotContain("unequal-censoring");
    assertThat(byArm.value("first,,fine-gray,unadjusted,event,,arm=Drug,,ratio"))
        .isEqualTo(output.value("first,,fine-gray,weights-by-arm,event,,arm=Drug,,ratio"));
  }

  /** S is 0.8 at three years, so one of 15 moves it by over 5 points, and one of 17 does not. */
  @ParameterizedTest
  @CsvSource({"15, true", "17, false", "0, true"})
  void fewAtRisk(int left, boolean few) {
    String control =
        spread("Control", 10, 1, 0, 1)
            + spread("Control", 10, 2, 0, 1)
            + spread("Control", 80 - left, 0, 2, 3)
            + spread("Control", left, 0, 4, 5);
    assertThat(
            raised(run(PLAN, control, exponential("Drug", 0.1, 0.1, 4, 5))).contains("few-at-risk"))
        .isEqualTo(few);
  }

  @ParameterizedTest
  @CsvSource({"4, true", "5, false"})
  void fewEvents(int events, boolean few) throws IOException {
    Output output =
        run(
            PLAN,
            exponential("Control", 0.1, 0.1, 4, 5),
            spread("Drug", events, 1, 0, 3),
            spread("Drug", 50, 2, 0, 3),
            spread("Drug", 200, 0, 4, 5));
    assertThat(raised(output).contains("few-events")).isEqualTo(few);
    assertThat(finding(output, "Relapse").contains("which is better")).isEqualTo(!few);
  }

  @ParameterizedTest
  @CsvSource({"4, true", "5, false"})
  void smallStrata(int size, boolean small) {
    String data =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    (i % 2 == 0 ? "Control," : "Drug,")
                        + (1 + i * 37 % 101) / 20.0
                        + ","
                        + i % 3
                        + ",s"
                        + i / size
                        + "\n")
            .collect(Collectors.joining("", "arm,time,status,set\n", ""));
    assertThat(
            raised(
                    new Study(folder)
                        .run(
                            PLAN.replace(
                                "skip:",
                                "    strata: [set]\ncovariates: {set: {levels: all}}\nskip:"),
                            data))
                .contains("small-strata"))
        .isEqualTo(small);
  }

  @Test
  void oneEventInThousandsIsNotNone() throws IOException {
    Output output =
        run(
            PLAN,
            spread("Control", 1, 1, 0, 1),
            spread("Control", 2499, 0, 4, 5),
            exponential("Drug", 0.1, 0.1, 4, 5));
    assertThat(output.html().select("#answer tr").eachText())
        .anyMatch(row -> row.startsWith("Control 1/2500 <0.1"));
  }
}
