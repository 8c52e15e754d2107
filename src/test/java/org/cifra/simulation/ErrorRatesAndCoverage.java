package org.cifra.simulation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cifra.analysis.Analysis;
import org.cifra.analysis.AnalysisSet;
import org.cifra.analysis.Hazard;
import org.cifra.analysis.Models;
import org.cifra.analysis.hypotheses.Decisions;
import org.cifra.analysis.hypotheses.HypothesisTests;
import org.cifra.analysis.incidence.AdjustedContrasts;
import org.cifra.analysis.incidence.Predictions;
import org.cifra.analysis.result.Key;
import org.cifra.analysis.result.Results;
import org.cifra.catalogue.Catalogue;
import org.cifra.data.Cohort;
import org.cifra.data.Trial;
import org.cifra.data.Values;
import org.cifra.data.load.TrialLoader;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Variable;
import org.cifra.plan.hypotheses.Testing;
import org.cifra.stats.Outcomes;
import org.cifra.stats.Rows;
import org.cifra.stats.Seeds;
import org.cifra.stats.Times;
import org.cifra.stats.Workers;
import org.cifra.testing.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The family-wise error of a plan's hypotheses, and the coverage of its predictions. It is not
 * among the quick tests; run it with {@code mvn test -Dtest=ErrorRatesAndCoverage}. Its figures are
 * in docs/questions.md.
 */
class ErrorRatesAndCoverage {
  private static final int PER_ARM = 200;
  private static final double MARGIN = 1.3;
  private static final String PLAN =
      """
      format: 1
      data: {file: data.csv}
      treatment: {column: arm, arms: [A, B, C]}
      covariates: {age: {}}
      endpoints:
        - id: e
          time: {column: months, unit: years}
          status: outcome
          censored: alive
          causes: {relapse: {codes: relapse}, death: {codes: death}}
          timepoints: [0.5, 2]
          adjust: [age]
          profiles: {old: {values: {age: 1}}}
      """;

  /** The first cause follows this model, with a ratio for the arms and exp(0.6 x). */
  enum Truth {
    CAUSE_SPECIFIC(Hazard.CAUSE_SPECIFIC),
    FINE_GRAY(Hazard.SUBDISTRIBUTION);

    private final Hazard hazard;

    Truth(Hazard hazard) {
      this.hazard = hazard;
    }

    double risk(int cause, double ratio, double x, double t) {
      double own = ratio * Math.exp(0.6 * x);
      if (this == FINE_GRAY) {
        double ever = 1 - Math.pow(0.4, own);
        return cause == 1
            ? 1 - Math.pow(1 + 0.6 * Math.expm1(-t), own)
            : (1 - ever) * -Math.expm1(-t);
      }
      double[] hazards = {0.5 * own, 0.3 * Math.exp(-0.3 * x)};
      return hazards[cause - 1]
          / (hazards[0] + hazards[1])
          * -Math.expm1(-(hazards[0] + hazards[1]) * t);
    }

    /** Over x, which is uniform from -1.5 to 1.5. */
    double meanRisk(int cause, double ratio, double t) {
      return IntStream.range(0, 300)
          .mapToDouble(i -> risk(cause, ratio, (i + 0.5) / 100 - 1.5, t))
          .average()
          .orElseThrow();
    }

    /** When a cause's incidence reaches a level. */
    double timeOf(int cause, double ratio, double x, double level) {
      double low = 0;
      double high = 5;
      while (high - low > 1e-6) {
        double middle = (low + high) / 2;
        if (risk(cause, ratio, x, middle) < level) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return high;
    }
  }

  @TempDir Path folder;

  private Trial load(String plan) {
    return TrialLoader.load(new Study(folder).prepare(plan, Study.DATA), Catalogue.names());
  }

  /** The plan's endpoint with new subjects. Every arm but the first has the ratio. */
  private static AnalysisSet draw(Trial trial, Truth truth, double ratio, Seeds seeds) {
    SplittableRandom random = seeds.stream();
    Variable.Categorical treatment = requireNonNull(trial.plan().treatment());
    int size = PER_ARM * treatment.levels().size();
    int[] arm = IntStream.range(0, size).map(i -> i / PER_ARM).toArray();
    double[] x = random.doubles(size, -1.5, 1.5).toArray();
    double[] time = random.doubles(size, 0.5, 4).toArray();
    int[] cause = new int[size];
    for (int i = 0; i < size; i++) {
      double own = arm[i] == 0 ? 1 : ratio;
      double level = random.nextDouble();
      for (int k = 1; k <= 2 && cause[i] == Outcomes.CENSORED; k++) {
        double byCensoring = truth.risk(k, own, x[i], time[i]);
        if (level < byCensoring) {
          cause[i] = k;
          time[i] = truth.timeOf(k, own, x[i], level);
        }
        level -= byCensoring;
      }
    }
    int[] order = Times.order(time);
    Cohort cohort =
        new Cohort(
            new Outcomes(time, cause).select(order),
            Map.of(
                treatment,
                new Values.Levels(Rows.pick(arm, order)),
                trial.plan().covariates().get(0),
                new Values.Numbers(Rows.pick(x, order))),
            order,
            new BitSet());
    Trial.EndpointData like = trial.endpoints().get(0);
    return AnalysisSet.of(
        trial.plan(),
        new Trial.EndpointData(
            like.endpoint(),
            size,
            size,
            0,
            cohort,
            like.covariates(),
            like.endings(),
            like.nameOfRecord(),
            null,
            0));
  }

  private static Results analyse(AnalysisSet set, Analysis.OfEndpoint... analyses) {
    Results results = new Results();
    Models models = new Models(set, Workers.QUIET);
    Stream.of(analyses).forEach(analysis -> analysis.run(set, models, results));
    return results;
  }

  /** Four true null hypotheses, of which the first two start with half of alpha in the graph. */
  private void familyWiseError(String name, Truth truth, double ratio, String... hypotheses) {
    StringBuilder plan = new StringBuilder(PLAN + "hypotheses:\n");
    for (int h = 0; h < 4; h++) {
      plan.append(
          "  h"
              + h
              + ": {endpoint: e, arm: "
              + "BC".charAt(h % 2)
              + ", measure: "
              + hypotheses[h]
              + ", weight: "
              + (h < 2 ? 0.5 : 0)
              + ", passes-to: {h"
              + (h + 1) % 4
              + ": 0.5, h"
              + (h + 2) % 4
              + ": 0.5}}\n");
    }
    Trial trial = load(plan.toString());
    Testing testing = trial.plan().testing();
    double[] shares =
        OperatingCharacteristics.percentages(
            name + " (any rejected by sequence, Holm, Hochberg, graph)",
            4000,
            seeds -> {
              Results results = analyse(draw(trial, truth, ratio, seeds), new HypothesisTests());
              double[] p =
                  testing.hypotheses().stream()
                      .mapToDouble(one -> results.number(HypothesisTests.key(one), "p").orNaN())
                      .toArray();
              return Stream.of(Testing.Procedure.values())
                  .map(
                      procedure ->
                          Decisions.adjusted(
                              new Testing(
                                  testing.hypotheses(),
                                  testing.alpha(),
                                  procedure,
                                  testing.place()),
                              p))
                  .map(
                      adjusted ->
                          Arrays.stream(adjusted).anyMatch(level -> level <= testing.alpha()))
                  .toList();
            });
    // 2.5% and three standard errors. Holm and Hochberg lose some of it to the tests' correlation.
    assertThat(Arrays.stream(shares)).allMatch(share -> share >= 1.25 && share <= 3.25);
  }

  @Test
  void underTheGlobalNullNoProcedureExceedsItsLevel() {
    familyWiseError(
        "no effect",
        Truth.CAUSE_SPECIFIC,
        1,
        "gray",
        "logrank",
        "fine-gray, cause: death",
        "risk-difference, at: 2");
  }

  @ParameterizedTest
  @EnumSource
  void norDoesOneWithEveryEffectAtItsMargin(Truth truth) {
    String model = truth.hazard.model().keyword() + ", margin: " + MARGIN;
    double risk = truth.meanRisk(1, MARGIN, 1);
    double reference = truth.meanRisk(1, 1, 1);
    familyWiseError(
        truth + " at the margins",
        truth,
        MARGIN,
        model,
        model,
        "risk-difference, at: 1, margin: " + (risk - reference),
        "risk-ratio, at: 1, margin: " + risk / reference);
  }

  /** An interval, and what it should cover. */
  private record Target(Key key, double truth) {}

  @ParameterizedTest
  @EnumSource
  void predictionsAndTheirContrastsCover(Truth truth) {
    Trial trial = load(PLAN.replace(", C]", "]"));
    AnalysisSet set = AnalysisSet.of(trial.plan(), trial.endpoints().get(0));
    double ratio = Math.exp(-0.4);
    List<Target> targets = new ArrayList<>();
    for (Cause cause : truth == Truth.FINE_GRAY ? set.causes().subList(0, 1) : set.causes()) {
      for (double t : set.endpoint().timepoints()) {
        Function<Key, Key> at = key -> key.cause(cause).at(t);
        double reference = truth.meanRisk(cause.number(), 1, t);
        double risk = truth.meanRisk(cause.number(), ratio, t);
        Key predicted = at.apply(Predictions.key(truth.hazard));
        Key ofProfile =
            at.apply(Predictions.key(truth.hazard, set.endpoint().further().profiles().get(0)));
        targets.add(new Target(predicted.group(set.arms().get(0)), reference));
        targets.add(new Target(predicted.group(set.arms().get(1)), risk));
        targets.add(
            new Target(
                ofProfile.group(set.arms().get(1)), truth.risk(cause.number(), ratio, 1, t)));
        if (truth == Truth.CAUSE_SPECIFIC) {
          targets.add(
              new Target(
                  at.apply(AdjustedContrasts.DIFFERENCE).term(set.comparisons().get(0)),
                  risk - reference));
          targets.add(
              new Target(
                  at.apply(AdjustedContrasts.RATIO).term(set.comparisons().get(0)),
                  risk / reference));
        }
      }
    }
    double[] shares =
        OperatingCharacteristics.percentages(
            truth + " predictions (by cause and time, cover: both arms, profile, any contrasts)",
            2000,
            seeds -> {
              Results results =
                  analyse(
                      draw(trial, truth, ratio, seeds), new Predictions(), new AdjustedContrasts());
              return targets.stream()
                  .map(
                      target ->
                          OperatingCharacteristics.covers(
                              results.interval(target.key), target.truth))
                  .toList();
            });
    assertThat(Arrays.stream(shares)).allMatch(share -> share >= 93 && share <= 97);
  }
}
