package org.cifra.stats.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cifra.stats.Confidence;
import org.cifra.stats.Estimate;
import org.cifra.stats.Interval;
import org.cifra.stats.Outcomes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QuantileTest {
  private static final Confidence LEVEL = new Confidence(0.95);

  /** R 4.2.2, survival 3.5-3: quantile(survfit(Surv(time, status) ~ 1, conf.type = "log-log")). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2 3 4 5 6 7 8          | 11111111     | 2.5 4.5 6.5 | 1 1 3    | 5 7 NA
          1 2 3 9                  | 1100         | 1.5 5.5 NA  | 1 1 1    | NA NA NA
          1 2 2 3 4 5 5 6 7 8 9 10 | 111011011011 | 3 6 9       | 1 2 5    | 6 9 NA
          2 2 2                    | 111          | 2 2 2       | NA NA NA | NA NA NA
          1 2 3                    | 000          | NA NA NA    | NA NA NA | NA NA NA
          0 0 1 2 4 4 4 4          | 11011111     | 1 4 4       | 0 0 2    | NA NA NA
          """)
  void theQuartilesOfSurvivalMatchR(
      String time, String status, String estimate, String lower, String upper) {
    ProbabilityCurve curve = KaplanMeier.eventFree(outcomes(time, status));
    List<Interval> quartiles =
        Stream.of(0.25, 0.5, 0.75).map(q -> Quantile.ofSurvival(curve, q, LEVEL)).toList();
    assertThat(values(quartiles, Interval::estimate)).containsExactly(numbers(estimate));
    assertThat(values(quartiles, Interval::lower)).containsExactly(numbers(lower));
    assertThat(values(quartiles, Interval::upper)).containsExactly(numbers(upper));
  }

  /**
   * F is 1/4 from 2 to 5, past the other cause's events, and 1/2 from 6 until nobody is left at 8.
   */
  @Test
  void aCausesStepEndsAtItsOwnNextEventOrWithFollowUp() {
    ProbabilityCurve curve =
        CumulativeIncidence.of(
            outcomes("1 2 3 4 5 6 7 8", "11221122"), 1, CumulativeIncidence.Variance.AALEN);
    assertThat(Quantile.ofRisk(curve, 0.25, LEVEL).estimate().orNaN()).isEqualTo(3.5);
    assertThat(Quantile.ofRisk(curve, 0.5, LEVEL).estimate().orNaN()).isEqualTo(7);
    assertThat(Quantile.ofRisk(curve, 0.75, LEVEL).estimate())
        .isEqualTo(Estimate.none(Quantile.NOT_REACHED));
  }

  /** Sevenths and ninths add up to just under 1, or just over. */
  @ParameterizedTest
  @EnumSource
  void anIncidenceThatJumpsToOneHasNoLimitsThere(CumulativeIncidence.Variance variance) {
    for (int size = 10; size < 30; size++) {
      Outcomes outcomes = outcomes("1" + " 2".repeat(size - 1), "1".repeat(size));
      assertThat(Quantile.ofRisk(CumulativeIncidence.of(outcomes, 1, variance), 0.75, LEVEL))
          .isEqualTo(Quantile.ofSurvival(KaplanMeier.eventFree(outcomes), 0.75, LEVEL));
    }
  }

  private static Outcomes outcomes(String time, String status) {
    return new Outcomes(numbers(time), status.chars().map(digit -> digit - '0').toArray());
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" "))
        .mapToDouble(one -> one.equals("NA") ? Double.NaN : Double.parseDouble(one))
        .toArray();
  }

  private static double[] values(List<Interval> quartiles, Function<Interval, Estimate> part) {
    return quartiles.stream().map(part).mapToDouble(Estimate::orNaN).toArray();
  }
}
