package org.cifra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cifra.testing.Examples;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs against outside values; see src/test/resources/reference/README.md. */
class ReferenceValuesTest {
  private static final Path REFERENCE = Path.of("src/test/resources/reference");

  @ParameterizedTest
  @ValueSource(strings = {"colon", "pbc"})
  void theExamplesMatchR(String name) throws IOException {
    Output output = Examples.named(name);
    Map<String, Output.Result> expected = Output.read(REFERENCE.resolve(name + ".csv"));
    assertThat(expected).hasSizeGreaterThan(700);
    expected.forEach(
        (key, wanted) -> {
          if (wanted.value().equals("NE")) {
            assertThat(output.reason(key)).isNotEmpty();
          } else {
            double value = Double.parseDouble(wanted.value());
            double tolerance =
                key.endsWith(",p") ? 1e-4 * value : 1e-6 * Math.max(1, Math.abs(value));
            assertThat(output.value(key)).as(key).isCloseTo(value, within(tolerance));
          }
        });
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
  void oneCohortMatchesKleinbaumAndKleinsTable(@TempDir Path folder) throws IOException {
    String plan =
        """
        format: 1
        data: {file: data.csv}
        endpoints:
          - {id: e, time: {column: months, unit: months}, status: outcome, censored: alive,
             causes: {cancer: {codes: cancer}, other: {codes: other}}, timepoints: [6, 10, 20.3]}
        """;
    Output output =
        new Study(folder)
            .run(plan, Files.readString(REFERENCE.resolve("headneck-data.csv")), Format.HTML);
    assertThat(output.value("e,,cif,,cancer,,,6,estimate")).isCloseTo(0.215, within(6e-4));
    assertThat(output.value("e,,cif,,cancer,,,10,estimate")).isCloseTo(0.307, within(6e-4));
    assertThat(output.value("e,,cif,,cancer,,,20.3,estimate")).isCloseTo(0.536, within(6e-4));
    assertThat(output.html().text()).contains("one cohort").doesNotContain("Reading the ratios");
  }
}
