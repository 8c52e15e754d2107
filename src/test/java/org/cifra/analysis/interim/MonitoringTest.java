package org.cifra.analysis.interim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cifra.Format;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The boundaries are those of rpact's getDesignGroupSequential, with bindingFutility = FALSE. */
class MonitoringTest {
  private static final String PLAN =
"""
format: 1
data: {file: data.csv, subject: USUBJID}
treatment: {column: ARM, arms: [Placebo, Active]}
covariates: {AGE: {per: 10}}
endpoints:
  - id: first
    time: {from: RANDDT, to: LSTALVDT, report: months}
    causes: {relapse: {at: RELDT}, death: {at: LSTALVDT, when: {DTHFL: Y}}}
    adjust: [AGE]
hypotheses:
  main: {endpoint: first, cause: death, measure: cause-specific, margin: 1.3}
  next: {endpoint: first, measure: risk-difference, at: 12}
"""
          + Study.BRIEF;

  private static final String LOOK = "first,hypothesis=main,interim,,death,,ARM=Active,,";

  @TempDir Path folder;

  private static String data() throws IOException {
    return Files.readString(Path.of("analysis-plans/data/simulated-trial.csv"));
  }

  @Test
  void aMarginIsMonitoredAgainstBothBoundaries() throws IOException {
    Output closed =
        new Study(folder)
            .run(
                PLAN
                    + "interim: {hypothesis: main, cutoff: 2024-06-30, planned-events: 160,"
                    + " spending: pocock, futility: {spending: pocock, power: 0.8}}",
                data(),
                Format.HTML)
            .in("closed");
    assertThat(closed.value(LOOK + "z")).isCloseTo(0.6163743991, within(1e-7));
    assertThat(closed.value(LOOK + "boundary")).isCloseTo(2.051560458, within(2e-4));
    assertThat(closed.value(LOOK + "futility-boundary")).isCloseTo(1.663945896, within(1e-3));
    assertThat(closed.value(LOOK + "repeated-lower")).isCloseTo(0.7871848578, within(5e-4));
    assertThat(closed.value(LOOK + "repeated-upper")).isCloseTo(1.702716295, within(5e-4));
    assertThat(closed.html().select(".opening").text())
        .contains(
            "non-inferiority boundary is not crossed, and the futility boundary is crossed",
            "from 0.79 to 1.70");
    assertThat(closed.rows().keySet()).noneMatch(key -> key.endsWith("rejected"));
  }

  @Test
  void theFinalAnalysisPaysForTheEarlierLooks() throws IOException {
    Output output =
        new Study(folder)
            .run(
                PLAN.replace("1.3", "1.62")
                    + "interim: {hypothesis: main, final: true, planned-events: 162, earlier-looks:"
                    + " [50, 100], spending: pocock}",
                data());
    String key = "first,hypothesis=main,hypothesis,,,,,,";
    assertThat(output.value(key + "p")).isCloseTo(0.01490986906, within(1e-8));
    assertThat(output.value(key + "adjusted-p")).isCloseTo(0.03173720234, within(1e-4));
    assertThat(output.value(key + "rejected")).isZero();
    assertThat(output.folder().resolve("closed")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
hypothesis: next, alpha: 0.01 | cannot be monitored
hypothesis: main, mask: true | would give the reference away
hypothesis: main, benefit: more | contradicts
hypothesis: main, test: gray | does not go with
hypothesis: mian | main
final: true | must know which
""")
  void whatCannotBeMeantIsRefused(String keys, String message) throws IOException {
    assertThat(
            new Study(folder).faults(PLAN + "interim: {planned-events: 160, " + keys + "}", data()))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void aHypothesisThatStartsWithNoAlphaNeedsSome() throws IOException {
    assertThat(
            new Study(folder)
                .faults(
                    PLAN.replace("risk-difference, at: 12", "gray")
                        + "interim: {planned-events: 160, hypothesis: next}",
                    data()))
        .singleElement()
        .asString()
        .contains("starts with no alpha");
  }
}
