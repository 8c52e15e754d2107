package org.cifra.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.stats.Confidence;
import org.cifra.stats.Effect;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Seeds;
import org.cifra.stats.Times;
import org.cifra.stats.Workers;
import org.cifra.stats.compare.GroupTest;
import org.cifra.stats.curve.CumulativeIncidence;
import org.cifra.stats.curve.ProbabilityCurve;
import org.cifra.stats.model.Fit;
import org.cifra.stats.model.Regression;
import org.cifra.stats.model.RegressionData;
import org.cifra.stats.model.TieMethod;
import org.cifra.stats.residual.CumulativeResiduals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Levels, power and coverage over simulated trials. It is not among the quick tests; run it with
 * {@code mvn test -Dtest=OperatingCharacteristics}. Its figures are in docs/trust.md.
 */
class OperatingCharacteristics {
  private static final int TRIALS = 2000;
  private static final int SUBJECTS = 400;
  private static final double LOG_RATIO = -0.4;
  private static final Confidence LEVEL = new Confidence(0.95);

  private record Event(double time, int cause) {}

  private interface Truth {
    Event draw(int arm, double x, SplittableRandom random);
  }

  /** Constant cause-specific hazards. */
  private static Truth causeSpecific(DoubleUnaryOperator effectOfX) {
    return (arm, x, random) ->
        first(
            random.nextExponential()
                / (0.5 * Math.exp(LOG_RATIO * arm + effectOfX.applyAsDouble(x))),
            random);
  }

  private static Event first(double own, SplittableRandom random) {
    double competing = random.nextExponential() / 0.3;
    return new Event(Math.min(own, competing), own < competing ? 1 : 2);
  }

  /** Fine and Gray's (1999) design: F(t) = 1 - (1 - 0.6 (1 - exp(-t)))^r. */
  private static Event proportionalSubdistribution(int arm, double x, SplittableRandom random) {
    double share =
        (1 - Math.pow(random.nextDouble(), 1 / Math.exp(LOG_RATIO * arm + 0.4 * x))) / 0.6;
    return share < 1 ? new Event(-Math.log1p(-share), 1) : new Event(random.nextExponential(), 2);
  }

  /** The ratio is 2 up to time 0.7, and 0.5 after it. */
  private static Event crossing(int arm, double x, SplittableRandom random) {
    double borne = random.nextExponential() / (0.5 * Math.exp(0.4 * x));
    return first(arm == 0 ? borne : borne < 1.4 ? borne / 2 : 0.7 + 2 * (borne - 1.4), random);
  }

  private static RegressionData trial(Truth truth, Seeds seeds) {
    SplittableRandom random = seeds.stream();
    double[][] columns = new double[2][SUBJECTS];
    double[] time = new double[SUBJECTS];
    int[] cause = new int[SUBJECTS];
    for (int i = 0; i < SUBJECTS; i++) {
      columns[0][i] = i % 2;
      columns[1][i] = random.nextGaussian();
      Event event = truth.draw(i % 2, columns[1][i], random);
      time[i] = Math.min(event.time, random.nextDouble(0.5, 4));
      cause[i] = time[i] < event.time ? Outcomes.CENSORED : event.cause;
    }
    return new RegressionData(new Outcomes(time, cause), columns, new int[SUBJECTS])
        .select(Times.order(time));
  }

  /** Whether each test rejects (arm, x, form of x), and whether the arm's interval covers. */
  private static List<Boolean> analyse(RegressionData data, boolean fineGray, Seeds seeds) {
    Regression model =
        fineGray
            ? Regression.fineGray(data, 1, new int[SUBJECTS])
            : Regression.cox(data, 1, TieMethod.EFRON);
    Fit fit = model.fit();
    Stream<Boolean> rejected =
        new CumulativeResiduals(model, fit, List.of(data.columns()[1]))
            .test(1000, seeds.of("paths"), Workers.QUIET).stream().map(path -> path.p() < 0.05);
    return Stream.concat(
            rejected,
            Stream.of(
                covers(
                    Effect.wald(fit.coefficients()[0], fit.standardError(0), LEVEL).interval(),
                    Math.exp(LOG_RATIO))))
        .toList();
  }

  static boolean covers(Interval interval, double truth) {
    return interval.lower().orNaN() <= truth && truth <= interval.upper().orNaN();
  }

  static double[] percentages(String name, int trials, Function<Seeds, List<Boolean>> one) {
    List<List<Boolean>> all =
        Workers.QUIET.map(trials, t -> one.apply(new Seeds(1).of(name).of(t)));
    double[] shares =
        IntStream.range(0, all.get(0).size())
            .mapToDouble(j -> 100.0 * all.stream().filter(row -> row.get(j)).count() / trials)
            .toArray();
    System.out.println(name + ", " + trials + " trials, %: " + Arrays.toString(shares));
    return shares;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void trueModelsAreRejectedAtTheLevelAndTheirIntervalsCover(boolean fineGray) {
    Truth truth =
        fineGray
            ? OperatingCharacteristics::proportionalSubdistribution
            : causeSpecific(x -> 0.4 * x);
    double[] shares =
        percentages(
            name(fineGray) + " true (reject arm, x, form; cover)",
            TRIALS,
            seeds -> analyse(trial(truth, seeds), fineGray, seeds));
    assertThat(Arrays.stream(shares, 0, 3)).allMatch(share -> share >= 3 && share <= 7);
    assertThat(shares[3]).isBetween(93.0, 97.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCrossingHazardAndAQuadraticEffectAreDetected(boolean fineGray) {
    assertThat(
            percentages(
                name(fineGray) + " crossing (reject arm)",
                TRIALS / 2,
                seeds ->
                    analyse(trial(OperatingCharacteristics::crossing, seeds), fineGray, seeds)
                        .subList(0, 1))[0])
        .isGreaterThan(80);
    assertThat(
            percentages(
                name(fineGray) + " quadratic (reject form)",
                TRIALS / 2,
                seeds ->
                    analyse(trial(causeSpecific(x -> 0.3 * (x * x - 1)), seeds), fineGray, seeds)
                        .subList(2, 3))[0])
        .isGreaterThan(80);
  }

  @ParameterizedTest
  @EnumSource
  void theIncidencesIntervalCovers(CumulativeIncidence.Variance variance) {
    Function<Seeds, List<Boolean>> one =
        seeds -> {
          RegressionData data = trial(causeSpecific(x -> 0), seeds);
          ProbabilityCurve curve =
              CumulativeIncidence.of(
                  data.outcomes().select(Rows.where(SUBJECTS, i -> data.columns()[0][i] == 0)),
                  1,
                  variance);
          return Stream.of(0.5, 1.0, 2.0)
              .map(t -> covers(curve.at(t, LEVEL), 0.5 / 0.8 * -Math.expm1(-0.8 * t)))
              .toList();
        };
    assertThat(
            Arrays.stream(
                percentages("incidence, " + variance + " (cover at 0.5, 1, 2)", TRIALS, one)))
        .allMatch(share -> share >= 93 && share <= 97);
  }

  private static String name(boolean fineGray) {
    return fineGray ? "Fine-Gray" : "cause-specific";
  }

  /**
   * Each pair shares a frailty, and has one subject in each arm. Neither the arm nor x has an
   * effect.
   */
  private static RegressionData pairs(Seeds seeds) {
    SplittableRandom random = seeds.stream();
    double[][] columns = new double[2][SUBJECTS];
    double[] time = new double[SUBJECTS];
    int[] cause = new int[SUBJECTS];
    double frailty = 0;
    for (int i = 0; i < SUBJECTS; i++) {
      frailty = i % 2 == 0 ? Math.exp(random.nextGaussian()) : frailty;
      columns[0][i] = i % 2;
      columns[1][i] = random.nextGaussian();
      Event event = first(random.nextExponential() / (0.5 * frailty), random);
      time[i] = Math.min(event.time, random.nextDouble(0.5, 4));
      cause[i] = time[i] < event.time ? Outcomes.CENSORED : event.cause;
    }
    return new RegressionData(
            new Outcomes(time, cause),
            columns,
            IntStream.range(0, SUBJECTS).map(i -> i / 2).toArray())
        .select(Times.order(time));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void inStrataOfAPairEachTheTestsKeepTheirLevel(boolean fineGray) {
    double[] shares =
        percentages(
            name(fineGray) + " in pairs (reject by Wald, by ranks; arm, x, form)",
            TRIALS,
            seeds -> {
              RegressionData data = pairs(seeds);
              Regression model =
                  fineGray
                      ? Regression.fineGray(data, 1, new int[SUBJECTS])
                      : Regression.cox(data, 1, TieMethod.EFRON);
              Fit fit = model.fit();
              int[] arm = Arrays.stream(data.columns()[0]).mapToInt(x -> (int) x).toArray();
              return Stream.concat(
                      Stream.of(
                          fit.wald(new int[] {0}).p().orNaN(),
                          (fineGray ? GroupTest.GRAY : GroupTest.LOG_RANK)
                              .test(data.outcomes(), 1, arm, data.stratum())
                              .p()
                              .orNaN()),
                      new CumulativeResiduals(model, fit, List.of(data.columns()[1]))
                          .test(200, seeds.of("paths"), Workers.QUIET).stream()
                              .map(path -> path.p()))
                  .map(p -> p < 0.05)
                  .toList();
            });
    assertThat(Arrays.stream(shares)).allMatch(share -> share >= 3 && share <= 7);
  }
}
