package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cifra.Format;
import org.cifra.job.Job;
import org.cifra.job.ReportFile;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Late entry, clusters and weights. .ci/run holds the same data to R. */
class CohortsTest {
  private static final String PLAN =
"""
format: 1
data: {file: data.csv}
treatment: {column: arm, arms: [A, B, C]}
covariates:
  region: {levels: all}
  stage: {levels: [I, II], missing: commonest}
  marker: {knots: [3, 5, 7], missing: mean}
  later: {onset: onset}
methods: {ties: breslow}
hypotheses: {risk: {endpoint: e, arm: C, measure: risk-difference, at: 75}, test: {endpoint: e, arm: B, measure: gray}}
endpoints:
  - id: e
    time: {column: exit, unit: years}
    status: status
    censored: 0
    informative: [0]
    causes: {stroke: {codes: 1}, death: {codes: 2}}
    timepoints: [70, 75]
    adjust: [stage, marker]
    strata: [region]
    subgroups: [region]
    time-varying: {arm: {form: linear}}
    time-dependent: [later]
    potential-censoring: closing
    dependence: {imputations: 2, deltas: [1, 2]}
""";

  /** What only describes the sample, or counts it. */
  private static final Set<String> COUNTS =
      Set.of("subjects", "events", "baseline", "at-risk", "follow-up", "caution");

  @TempDir static Path folder;

  private static Output plain;

  @BeforeAll
  static void runWithoutTheKeys() throws IOException {
    plain = run("", rows());
  }

  private static List<String> rows() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/check-r/cohort.csv"));
    return IntStream.range(1, lines.size())
        .mapToObj(
            i ->
                lines.get(i)
                    + ",0,1,"
                    + (i % 3 == 0 ? 2 : 1)
                    + ","
                    + (i % 4 == 0 ? 66 : "")
                    + ",100")
        .toList();
  }

  private static String data(List<String> rows) {
    return "id,arm,site,region,stage,marker,entry,exit,status,weight,zero,one,copies,onset,closing\n"
        + String.join("\n", rows);
  }

  private static Output run(String keys, List<String> rows, Format... formats) {
    return new Study(folder).run(PLAN + keys.indent(4), data(rows), formats);
  }

  /** The analysis and its variant, without any value of that. */
  private static String kind(String key) {
    String[] parts = key.split(",");
    return parts[2] + " " + parts[3].replaceFirst("=.*", "");
  }

  private static void assertSame(Output one, Output other, String keys) {
    List<String> compared =
        one.rows().keySet().stream()
            .filter(
                key ->
                    key.matches(keys)
                        && other.rows().containsKey(key)
                        && !one.row(key).value().isEmpty())
            .toList();
    assertThat(compared)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            key ->
                assertThat(other.value(key))
                    .as(key)
                    .isCloseTo(
                        one.value(key), within(1e-6 * Math.max(1, Math.abs(one.value(key))))));
  }

  @ParameterizedTest
  @CsvSource({"entry: entry, late entry", "cluster: site, clusters", "weights: weight, weights"})
  void noAnalysisIgnoresAKey(String key, String named) throws IOException {
    Output output = run(key, rows(), Format.HTML);
    Map<String, List<String>> byKind =
        plain.rows().keySet().stream()
            .filter(row -> !COUNTS.contains(row.split(",")[2]))
            .collect(Collectors.groupingBy(CohortsTest::kind));
    // These have no variance for clusters to change, or are counts, or come from the plan.
    String unmoved =
        "spline (knot|reference)|tipping(-censoring)? "
            + (named.equals("clusters") ? "|peterson |copula tau|dfbeta .*" : "");
    List<String> notRun = new ArrayList<>();
    byKind.forEach(
        (kind, rows) -> {
          if (output.rows().keySet().stream().map(CohortsTest::kind).noneMatch(kind::equals)) {
            notRun.add(kind);
          } else if (!kind.matches(unmoved)) {
            assertThat(rows)
                .as(kind)
                .anyMatch(row -> !plain.row(row).equals(output.rows().get(row)));
          }
        });
    String said =
        output
            .html()
            .select("p:contains(Not run, for want of a method that allows for " + named + ")")
            .text();
    Map<String, String> phrases =
        Map.of(
            "pepe-mori",
            "Pepe–Mori",
            "lunn-mcneil",
            "Lunn–McNeil",
            "tipping",
            "tipping points",
            "tipping-censoring",
            "informative censoring",
            "copula",
            "copula",
            "conditional-probability",
            "conditional probability",
            "predicted-cif",
            "predicted incidence",
            "cif-contrast",
            "adjusted risks",
            "fine-gray",
            "known times of censoring");
    assertThat(notRun)
        .isNotEmpty()
        .allSatisfy(kind -> assertThat(said).contains(phrases.get(kind.split(" ")[0])));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "entry: zero",
        "weights: one",
        "cluster: id",
        "entry: zero\nweights: one\ncluster: id"
      })
  void aKeyThatSaysNothingChangesNoEstimate(String keys) throws IOException {
    assertSame(
        plain, run(keys, rows()), "e,[^,]*,(?!tipping|sensitivity,fraction).*,(estimate|coef|n)");
  }

  @Test
  void aWeightOfTwoIsARepeatedRow() throws IOException {
    List<String> repeated =
        rows().stream()
            .flatMap(row -> Collections.nCopies(row.contains(",0,1,2,") ? 2 : 1, row).stream())
            .toList();
    assertSame(
        run("entry: entry\nweights: copies", rows()),
        run("entry: entry", repeated),
        "e,[^,]*,(?!sensitivity,fraction).*,(estimate|coef)");
  }

  @Test
  void rowsRepeatedWithinAClusterAreAWeightInTheVarianceToo() throws IOException {
    List<String> repeated =
        rows().stream()
            .flatMap(row -> Collections.nCopies(row.contains(",0,1,2,") ? 2 : 1, row).stream())
            .toList();
    assertSame(
        run("entry: entry\nweights: copies", rows()),
        run("entry: entry\ncluster: id", repeated),
        "e,[^,]*,(?!sensitivity,fraction).*,(se|chi-square)");
  }

  @Test
  void theOrderOfTheRowsChangesNothing() throws IOException {
    String keys = "entry: entry\nweights: weight\ncluster: site";
    List<String> shuffled = new ArrayList<>(rows());
    Collections.shuffle(shuffled, new Random(1));
    assertSame(run(keys, rows()), run(keys, shuffled), "e,[^,]*,(?!dfbeta).*");
  }

  @Test
  void thoseWhoEnterAtTheHorizonAreCountedAndEarlyRiskSetsAreWarnedOf() throws IOException {
    Output output =
        new Study(folder)
            .run(
                PLAN.replace("at: 75", "at: 70").replace("[70, 75]", "[70]")
                    + "    entry: entry\n    horizon: 70\n    cluster: site\n",
                data(rows()),
                Format.HTML);
    assertThat(output.value("e,,subjects,entered-too-late,,,,,n"))
        .isEqualTo(rows().stream().filter(row -> Integer.parseInt(row.split(",")[6]) >= 70).count())
        .isPositive();
    assertThat(output.html().text())
        .contains("Few had entered early on", "There are only 24 clusters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
entry: exit | entry must come before
weights: zero | must be a number above 0
cluster: stage | needs a cluster
cluster: one | everyone in one cluster
cluster: arm | holds the arms
""")
  void whatCannotBeMeantIsRefused(String key, String message) throws IOException {
    assertThat(new Study(folder).faults(PLAN + key.indent(4), data(rows())))
        .anyMatch(fault -> fault.contains(message));
  }

  @Test
  void shellsHaveTheSameExhibits() throws IOException {
    Path plan =
        new Study(folder)
            .prepare(PLAN + "    entry: entry\n    weights: weight\n    cluster: site\n", "");
    Path out = folder.resolve("shells");
    Job.load(plan, true, null, Optional::empty).run().write(out, EnumSet.of(ReportFile.HTML));
    assertThat(out.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Tests of the splines", "Complete cases", "Effective sample size");
  }
}
