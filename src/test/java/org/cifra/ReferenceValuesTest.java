package org.cifra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.cifra.job.check.Qualification;
import org.cifra.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs against outside values. */
class ReferenceValuesTest {
  @Test
  void theExamplesMatchRAndThePublishedTables() throws IOException {
    Qualification qualification = Qualification.of(Qualification.bundled());
    assertThat(qualification.failures()).isEmpty();
    assertThat(qualification.comparisons().count()).isGreaterThan(2400);
  }

  /** R 4.2.2: quantile(survfit(Surv(years, censored) ~ 1)), mean, sd, quantile and table. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          follow-up,,,,,,q1 | 5.89733059548
          follow-up,,,,,,median | 6.38466803559
          follow-up,,,,,,q3 | 7.16769336071
          baseline,,,,age,,mean | 59.7545748116
          baseline,,,,age,,sd | 11.9488873317
          baseline,,,Lev,age,,min | 27
          baseline,,,Lev,age,,q1 | 53
          baseline,,,Lev,age,,median | 61
          baseline,,,Lev,differ=3,,n | 44
          baseline,,,Obs,differ,,missing | 7
          subjects,left-out-of-main-model,,,,,n | 23
          """)
  void theDescriptionOfTheColonTrialMatchesR(String key, double expected) {
    assertThat(Examples.named("colon").value("first-event,," + key))
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void oneCohortHasNoReadingOfRatios() throws IOException {
    assertThat(Examples.named("head-and-neck").html().text())
        .contains("one cohort")
        .doesNotContain("Reading the ratios");
  }
}
