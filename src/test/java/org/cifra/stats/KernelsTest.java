package org.cifra.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tuned loops, against plain ones. */
class KernelsTest {
  private final Random random = new Random(7);

  @Test
  void theExponentialIsWithinTwoUnitsInTheLastPlace() {
    double worst =
        DoubleStream.concat(random.doubles(200_000, -3, 3), random.doubles(200_000, -720, 709))
            .map(x -> Math.abs(Exponential.of(x) - StrictMath.exp(x)) / Math.ulp(StrictMath.exp(x)))
            .max()
            .orElseThrow();
    assertThat(worst).isLessThanOrEqualTo(2);
    assertThat(Vectors.exponentiate(new double[] {0, Double.NEGATIVE_INFINITY, 1000, Double.NaN}))
        .containsExactly(1, 0, Double.POSITIVE_INFINITY, Double.NaN);
  }

  @Test
  void aSumOfLogarithmsSurvivesAnySizes() {
    LogSum sum = new LogSum();
    double plain = 0;
    for (int i = 0; i < 5000; i++) {
      double weight = i % 3 == 0 ? random.nextDouble() : random.nextInt(12);
      double logarithm = 600 * (random.nextDouble() - 0.5);
      sum.add(weight, Math.exp(logarithm));
      plain += weight * logarithm;
    }
    assertThat(sum.total()).isCloseTo(plain, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "3, 9001", "4, 700", "5, 8192", "9, 10000", "18, 17000"})
  void sumsOverColumnsAreThePlainOnes(int width, int rows) {
    double[][] x = new double[width][];
    Arrays.setAll(x, c -> random.doubles(rows, -1, 1).toArray());
    double[] w = random.doubles(rows).toArray();
    double[] b = random.doubles(width).toArray();
    int[] place = IntStream.range(0, rows).map(i -> 3 * i / rows).toArray();
    double[][] byGroup = new double[width][3];
    double[][] fromPlace = new double[width + 1][2];
    Columns.addByGroup(x, w, place, byGroup);
    Columns.sumFromEachPlace(x, w, place, fromPlace);
    double[][] products = Columns.crossProducts(x, w);
    for (int c = 0; c < width; c++) {
      double[] own = x[c];
      assertSum(Columns.dots(x, w)[c], rows, i -> w[i] * own[i]);
      assertSum(byGroup[c][1], rows, i -> place[i] == 1 ? w[i] * own[i] : 0);
      assertSum(fromPlace[c][0], rows, i -> place[i] >= 1 ? w[i] * own[i] : 0);
      for (int d = 0; d < width; d++) {
        double[] other = x[d];
        assertSum(products[c][d], rows, i -> w[i] * own[i] * other[i]);
      }
    }
    assertSum(fromPlace[width][1], rows, i -> place[i] == 2 ? w[i] : 0);
    assertSum(Columns.combine(x, b, w.clone())[rows - 1], width, c -> b[c] * x[c][rows - 1]);
  }

  private static void assertSum(double actual, int terms, IntToDoubleFunction term) {
    assertThat(actual).isCloseTo(IntStream.range(0, terms).mapToDouble(term).sum(), within(1e-9));
  }

  @Test
  void theSearchCountsWhatIsBelow() {
    for (int size = 0; size < 20; size++) {
      double[] sorted = random.ints(size, 0, 8).sorted().asDoubleStream().toArray();
      for (double limit : new double[] {-1, 0, 0.5, 3, 7, 9}) {
        assertThat(Times.countBelow(sorted, limit))
            .isEqualTo(Arrays.stream(sorted).filter(x -> x < limit).count());
      }
    }
  }

  @Test
  void aBootstrapSampleIsInOrderAndLeavesOutAShareOfOneOverE() {
    int[] rows = Rows.bootstrap(20_000, random);
    assertThat(rows).hasSize(20_000).isSorted();
    assertThat(1 - IntStream.of(rows).distinct().count() / 20_000.0)
        .isCloseTo(Math.exp(-1), within(0.01));
  }
}
