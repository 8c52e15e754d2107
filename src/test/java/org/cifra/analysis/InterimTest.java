package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cifra.Format;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterimTest {
  private static final String PLAN =
      """
      format: 1
      data: {file: data.csv, subject: id}
      treatment: {column: arm, arms: [Placebo, Active]}
      endpoints:
        - id: e
          time: {from: entry, to: last}
          causes: {relapse: {at: relapse}, death: {at: last, when: {died: Y}}}
          timepoints: [10]
          dependence: {imputations: 2}
      interim: {cutoff: 2024-01-31, test: logrank, planned-events: 4, overdue-days: 10}
      """;
  private static final String DATA =
      """
      id,arm,entry,relapse,last,died
      1,Placebo,2024-01-01,2024-01-10,2024-03-01,N
      2,Placebo,2024-01-01,2024-01-31,2024-03-01,Y
      3,Active,2024-01-01,2024-02-01,2024-03-01,N
      4,Active,2024-01-01,,2024-02-01,Y
      5,Active,2024-01-01,,2024-01-11,N
      6,Placebo,2024-01-31,,2024-03-01,N
      7,Active,2024-02-01,2024-02-02,2024-03-01,N
      """;
  private static final String LOOK = "e,,interim,,relapse,,arm=Active,,";

  @TempDir Path folder;

  private Output run(String plan) {
    return new Study(folder).run(plan, DATA, Format.HTML);
  }

  @Test
  void theCutOffDropsLaterEntriesAndCensorsLaterEvents() {
    Output open = run(PLAN).in("open");
    assertThat(open.value("e,,subjects,entered-after-cutoff,,,,,n")).isEqualTo(1);
    assertThat(open.value("e,,events,,relapse,,,,n")).isEqualTo(2);
    assertThat(open.value("e,,derivation,,death,,,,recorded")).isZero();
    assertThat(open.value("e,,conduct,overdue,,,,,n")).isEqualTo(1);
    assertThat(open.value("e,,conduct,,,,,,completeness")).isCloseTo(115.0 / 135, within(1e-12));
  }

  /** Active is 3/5 and 2/3 of those at risk at the two events, and has neither. */
  @Test
  void zIsPositiveWhenTheArmDoesBetter() {
    double z = (0.6 + 2.0 / 3) / Math.sqrt(0.24 + 2.0 / 9);
    assertThat(run(PLAN).in("closed").value(LOOK + "z")).isCloseTo(z, within(1e-12));
    assertThat(run(PLAN.replace("test:", "benefit: more, test:")).in("closed").value(LOOK + "z"))
        .isCloseTo(-z, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLookAtOrBeyondThePlanSpendsWhatIsLeft(int planned) throws IOException {
    Output output =
        run(PLAN.replace("planned-events: 4", "alpha: 0.05, planned-events: " + planned));
    Output closed = output.in("closed");
    assertThat(closed.value(LOOK + "alpha-spent")).isEqualTo(0.05);
    assertThat(closed.value(LOOK + "boundary")).isCloseTo(1.644853627, within(1e-8));
    assertThat(closed.reason(LOOK + "conditional-power")).contains("no look is to come");
    assertThat(closed.html().text())
        .contains("the efficacy boundary is crossed")
        .doesNotContainIgnoringCase("stop");
    assertThat(output.in("open").html().text())
        .contains("happened on 2024-01-" + (planned == 1 ? 10 : 31));
  }

  @Test
  void anArmWithoutEventsHasFirthsEstimateUnderItsNe() throws IOException {
    Output closed = run(PLAN).in("closed");
    assertThat(closed.reason("e,,cause-specific,unadjusted,relapse,,arm=Active,,ratio"))
        .contains("no such event");
    // The penalised likelihood of the two risk sets, searched on a grid of ratios.
    ToDoubleFunction<Double> penalised =
        h ->
            -Math.log((2 + 3 * h) * (1 + 2 * h))
                + Math.log(6 * h / Math.pow(2 + 3 * h, 2) + 2 * h / Math.pow(1 + 2 * h, 2)) / 2;
    double best =
        IntStream.range(1, 100_000)
            .mapToObj(i -> i / 1e5)
            .max(Comparator.comparingDouble(penalised))
            .orElseThrow();
    assertThat(closed.value("e,,firth,unadjusted,relapse,,arm=Active,,ratio"))
        .isCloseTo(best, within(1e-5));
    for (String table : List.of("#summary-1", "#main-model-1")) {
      assertThat(closed.html().select(table).text())
          .containsPattern("Firth’s estimate 0\\.\\d\\d \\(")
          .contains("profile likelihood");
    }
  }

  @Test
  void aLookBeforeAnyEventIsReported() throws IOException {
    Output output = run(PLAN.replace("2024-01-31", "2024-01-01"));
    assertThat(output.in("closed").html().text()).contains("test cannot be made");
    assertThat(output.in("open").reason("e,,conduct,projection,relapse,,,,date"))
        .contains("no events yet");
  }

  @Test
  void withoutDatesTheDataAreTakenAsTheyAre() throws IOException {
    Output open =
        new Study(folder)
            .run(Study.PLAN + "interim: {planned-events: 10}", Study.DATA, Format.HTML)
            .in("open");
    assertThat(open.html().text())
        .contains("Open · data as supplied", "6 of the 10 planned events", "not dates");
    assertThat(
            new Study(folder)
                .faults(
                    Study.PLAN + "interim: {planned-events: 10, cutoff: 2024-01-01}", Study.DATA))
        .singleElement()
        .asString()
        .contains("needs dates");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          test: | earlier-looks: [2, 1], test: | out of order: 1 follows 2
          test: | earlier-looks: [2], test: | ends at 2 events, and this look has 2
          test: | earlier-looks: [4], test: | spent all the alpha
          2024-01-31 | 31/01/2024 | year-month-day
          2024-01-31 | 2023-01-31 | nobody had entered
          timepoints: [10] | where: {arm: Active} | depend on who got which
          endpoints: | covariates: {dose: {column: arm, levels: [Placebo, Active]}}\\nendpoints: | would show the arms
          """)
  void aWrongLookIsRefused(String from, String to, String message) {
    assertThat(new Study(folder).faults(PLAN.replace(from, to.replace("\\n", "\n")), DATA))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void harmAndAnEarlyLookAreSaidFirst() throws IOException {
    assertThat(
            run(PLAN.replace("planned-events: 4", "benefit: more, alpha: 0.05, planned-events: 2"))
                .in("closed")
                .html()
                .selectFirst(".opening strong")
                .text())
        .startsWith("Active does worse than Placebo");
    Output early = run(PLAN.replace("planned-events: 4", "planned-events: 40"));
    assertThat(early.in("closed").html().selectFirst(".opening strong").text())
        .isEqualTo("The look is early.");
  }

  @Test
  void aPictureByItselfSaysThatItIsClosed() {
    assertThat(
            new Study(folder)
                .run(PLAN + Study.BRIEF, DATA, Format.RTF)
                .folder()
                .resolve("closed/figures/figure-1.svg"))
        .content()
        .contains("Closed · cut-off 2024-01-31");
  }

  @Test
  void whereTheAdjustedModelCannotTellTheArmTheUnadjustedFirthEstimateStandsIn()
      throws IOException {
    String plan = Study.PLAN + Study.BRIEF + "interim: {planned-events: 10}";
    Output closed =
        new Study(folder)
            .run(plan, "id,months,outcome,arm,age\n1,1,relapse,A,60\n2,2,alive,B,70\n", Format.HTML)
            .in("closed");
    assertThat(closed.html().select("#summary-1").text())
        .contains("Firth’s estimate, unadjusted 0.33");
  }
}
