package org.cifra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.cifra.Format;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Times;
import org.cifra.stats.curve.NetRisk;
import org.cifra.stats.curve.StepCurve;
import org.cifra.testing.Output;
import org.cifra.testing.Study;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DependenceTest {
  private static final String PLAN =
      Study.PLAN
              .replace(
                  "{imputations: 3}",
                  "{fractions: [0, 0.5, 1], tau: [0, 0.5, 0.9], deltas: [0, 1, 8], imputations:"
                      + " 60}")
              .replace("censored: alive", "censored: [alive, withdrew]")
          + "    informative: withdrew\n";

  @TempDir static Path folder;
  private static Output output;

  /** Arm B has 0.6 times the hazard of relapse, and the same of death and of withdrawal. */
  private static List<String> rows() {
    Random random = new Random(81);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      double[] times = {
        20,
        random.nextExponential() * (i % 2 == 0 ? 12 : 20),
        random.nextExponential() * 30,
        random.nextExponential() * 40
      };
      int first = Times.order(times)[0];
      rows.add(
          i
              + ","
              + Math.ceil(times[first] * 10) / 10
              + ","
              + List.of("alive", "relapse", "death", "withdrew").get(first)
              + ","
              + "AB".charAt(i % 2)
              + ","
              + (50 + random.nextInt(5)));
    }
    return rows;
  }

  private static Output run(String plan, List<String> rows, Format... formats) {
    return new Study(folder)
        .run(plan, "id,months,outcome,arm,age\n" + String.join("\n", rows), formats);
  }

  @BeforeAll
  static void runOnce() {
    output = run(PLAN, rows(), Format.HTML);
  }

  private static double arm(String analysis, String statistic) {
    return output.value("first,," + analysis + ",relapse,,arm=B,," + statistic);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tipping", "tipping-censoring"})
  void deltaOneIsTheMainEstimate(String analysis) {
    for (String statistic : List.of("coef", "se", "lower", "upper", "p")) {
      assertThat(arm(analysis + ",delta=1/1", statistic))
          .isEqualTo(arm("cause-specific,adjusted", statistic));
    }
    assertThat(arm(analysis + ",delta=1/8", "mc-error")).isBetween(0.001, 0.015);
    assertThat(arm(analysis + ",delta=1/8", "coef"))
        .isGreaterThan(arm(analysis + ",delta=1/1", "coef") + 0.1);
    assertThat(arm(analysis + ",delta=8/1", "coef"))
        .isLessThan(arm(analysis + ",delta=1/1", "coef") - 0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "'tipping,delta=0/0', 'sensitivity,none-fail'",
    "'sensitivity,fraction=0', 'cause-specific,adjusted'",
    "'sensitivity,fraction=1', 'sensitivity,all-fail'"
  })
  void theEndsOfEachScaleAreThePlainAnalyses(String imputed, String plain) {
    for (String statistic : List.of("coef", "se", "lower", "p")) {
      assertThat(arm(imputed, statistic)).isCloseTo(arm(plain, statistic), within(1e-8));
    }
  }

  @Test
  void theMapIsContinuousAtItsAnchor() {
    Output near = run(PLAN.replace("[0, 1, 8]", "[1.0001]"), rows());
    for (String statistic : List.of("coef", "se")) {
      assertThat(near.value("first,,tipping,delta=1.0001/1.0001,relapse,,arm=B,," + statistic))
          .isCloseTo(arm("cause-specific,adjusted", statistic), within(1e-4));
    }
  }

  @Test
  void tauZeroIsKaplanMeierAndEveryTauLiesWithinPetersonsBounds() {
    String where = ",death,A,,5,";
    List<Double> rising =
        Stream.of(
                "peterson," + where + "lower",
                "copula,tau=0" + where + "estimate",
                "copula,tau=0.5" + where + "estimate",
                "copula,tau=0.9" + where + "estimate",
                "peterson," + where + "upper")
            .map(key -> output.value("first,," + key))
            .toList();
    assertThat(rising).isSorted().doesNotHaveDuplicates();
    assertThat(rising.get(0)).isEqualTo(output.value("first,,cif," + where + "estimate"));
    assertThat(rising.get(1))
        .isCloseTo(output.value("first,,one-minus-km," + where + "estimate"), within(1e-12));
  }

  /** On paper, with theta = 2: phi(N) = phi(3/4) - phi(1) + phi(1/4) - phi(1/2) = 7/18 + 6. */
  @Test
  void theCopulaMatchesAnExampleWorkedOnPaper() {
    StepCurve risk =
        NetRisk.of(new Outcomes(new double[] {1, 2, 3, 4}, new int[] {1, 2, 1, 0}), 1, 0.5);
    assertThat(risk.at(3)).isCloseTo(1 - 1 / Math.sqrt(1 + 2 * (7 / 18.0 + 6)), within(1e-12));
  }

  @Test
  void theReportNamesTheMildestDepartureThatChangesTheConclusion() throws IOException {
    Output fresh = run(PLAN.replace("[0, 1, 8]", "[1, 1.1, 30, 100]"), rows(), Format.HTML);
    assertThat(fresh.value("first,,tipping,delta=1/1.1,relapse,,arm=B,,upper")).isLessThan(1);
    assertThat(fresh.value("first,,tipping,delta=1/30,relapse,,arm=B,,upper")).isGreaterThan(1);
    assertThat(fresh.html().text())
        .contains(
            "The lower hazard with B would",
            "if those with B ran 30 times the usual risk, and those with A the usual risk.");
    assertThat(run(PLAN.replace("[0, 1, 8]", "[1]"), rows(), Format.HTML).html().text())
        .contains("No conclusion would change with any of the risks tried");
  }

  @Test
  void theSeedAloneDecidesTheDraws() throws InterruptedException, ExecutionException {
    Map<String, Output.Result> drawn = new HashMap<>(output.rows());
    drawn
        .keySet()
        .removeIf(
            key ->
                !key.matches(
                    "first,,(tipping(?!.*=1/1,).*|cumulative-residuals|sensitivity,fraction.*),.*"));
    List<String> shuffled = rows();
    Collections.shuffle(shuffled, new Random(82));
    assertThat(run(PLAN + "skip: [gray, rmtl, copula]\n", shuffled).rows())
        .containsAllEntriesOf(drawn);
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      assertThat(pool.submit(() -> run(PLAN, rows())).get().rows()).containsAllEntriesOf(drawn);
      pool.shutdown();
    }
    String cell = "first,,tipping,delta=8/8,relapse,,arm=B,,coef";
    // Another grid has the same draws, and gives the very same cell.
    assertThat(run(PLAN.replace("[0, 1, 8]", "[3, 8]") + "skip: [sensitivity]\n", rows()).row(cell))
        .isEqualTo(output.row(cell));
    assertThat(run(PLAN + "methods: {seed: 2}\n", rows()).row(cell)).isNotEqualTo(output.row(cell));
  }

  @Test
  void failedBootstrapSamplesAreCountedAndTooManyLeaveNoEstimate() {
    String plan = PLAN.replace("age: {}", "age: {levels: [50, 51, 52, 53, 54, 60, 61, 62]}");
    List<String> rows = rows();
    rows.add("r1,3,relapse,A,60");
    Output once = run(plan, rows);
    assertThat(once.value("first,,tipping,,relapse,,,,redrawn")).isBetween(15.0, 60.0);
    assertThat(once.value("first,,tipping,delta=1/1,relapse,,arm=B,,ratio")).isLessThan(1);
    rows.addAll(List.of("r2,3,relapse,A,61", "r3,3,relapse,B,62"));
    assertThat(run(plan, rows).reason("first,,tipping,delta=1/1,relapse,,arm=B,,ratio"))
        .contains("too many bootstrap samples");
  }

  @Test
  void theMostInfluentialSubjectMovesTheEstimateByAboutTheirDfbeta() {
    for (String model : List.of("cause-specific", "fine-gray")) {
      String key =
          output.rows().keySet().stream()
              .filter(k -> k.matches("first,subject=\\d+,dfbeta," + model + ",relapse,.*"))
              .findFirst()
              .orElseThrow();
      List<String> without = rows();
      without.remove(Integer.parseInt(key.replaceAll("first,subject=(\\d+),.*", "$1")));
      double refitted =
          run(PLAN + "skip: [tipping, tipping-censoring]\n", without)
              .value("first,," + model + ",adjusted,relapse,,arm=B,,coef");
      assertThat(output.value(key))
          .isCloseTo(arm(model + ",adjusted", "coef") - refitted, withinPercentage(10));
    }
  }
}
