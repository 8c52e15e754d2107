package org.cifra.stats.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MultiplicityTest {
  /** R 4.2.2: p.adjust(p, "holm") and p.adjust(p, "hochberg"). */
  @Test
  void theStepwiseProceduresMatchR() {
    double[] p = {0.03, 0.004, 0.02, 0.02, 0.6, 0.011};
    assertThat(Multiplicity.holm(p))
        .containsExactly(new double[] {0.08, 0.024, 0.08, 0.08, 0.6, 0.055}, within(1e-12));
    assertThat(Multiplicity.hochberg(p))
        .containsExactly(new double[] {0.06, 0.024, 0.06, 0.06, 0.6, 0.055}, within(1e-12));
    assertThat(Multiplicity.sequence(p)).containsExactly(0.03, 0.03, 0.03, 0.03, 0.6, 0.6);
    assertThat(Multiplicity.holm(new double[] {0.6, 0.7})).containsExactly(1, 1);
  }

  /** Bretz et al. (2009): Holm's procedure for three hypotheses, drawn as a graph. */
  @Test
  void theGraphOfThreeEqualHypotheses() {
    double[][] passes = {{0, 0.5, 0.5}, {0.5, 0, 0.5}, {0.5, 0.5, 0}};
    assertThat(
            Multiplicity.graph(
                new double[] {0.02, 0.055, 0.012},
                new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0},
                passes))
        .containsExactly(new double[] {0.04, 0.055, 0.036}, within(1e-12));
  }

  /** Three doses, each with a secondary endpoint that waits for its primary one. */
  @Test
  void theGraphOfThreeDosesAndTwoEndpoints() {
    double third = 1 / 3.0;
    double[][] passes = {
      {0, 0.5, 0, 0.5, 0, 0}, {third, 0, third, 0, third, 0}, {0, 0.5, 0, 0, 0, 0.5},
      {0, 1, 0, 0, 0, 0}, {0.5, 0, 0.5, 0, 0, 0}, {0, 1, 0, 0, 0, 0}
    };
    assertThat(
            Multiplicity.graph(
                new double[] {0.1, 0.008, 0.005, 0.15, 0.04, 0.006},
                new double[] {third, third, third, 0, 0, 0},
                passes))
        .containsExactly(new double[] {0.12, 0.016, 0.015, 0.15, 0.12, 0.0225}, within(1e-12));
  }

  /** The judge tests every intersection, with the weight that flows into it along all paths. */
  @Property(seed = "61", tries = 200)
  void aGraphIsTheClosedTestOfItsIntersections(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(5);
    double[] p = random.doubles(size, 0, 0.2).toArray();
    double[] weights = shares(random, size, -1);
    double[][] passes =
        IntStream.range(0, size).mapToObj(i -> shares(random, size, i)).toArray(double[][]::new);
    double[] expected = new double[size];
    for (int members = 1; members < 1 << size; members++) {
      int set = members;
      int[] within = IntStream.range(0, size).filter(i -> (set >> i & 1) == 1).toArray();
      double[] held = flow(weights, passes, set);
      double own =
          Arrays.stream(within).mapToDouble(i -> Math.min(1, p[i] / held[i])).min().orElseThrow();
      Arrays.stream(within).forEach(i -> expected[i] = Math.max(expected[i], own));
    }
    assertThat(Multiplicity.graph(p, weights, passes)).containsExactly(expected, within(1e-9));
  }

  /** Many are 0, and most sets of them add up to 1, so there are dead ends and closed loops. */
  private static double[] shares(Random random, int size, int own) {
    double[] shares =
        IntStream.range(0, size).mapToDouble(i -> i == own ? 0 : random.nextInt(3)).toArray();
    double total = Math.max(1, Arrays.stream(shares).sum() + random.nextInt(4) / 3);
    return Arrays.stream(shares).map(share -> share / total).toArray();
  }

  private static double[] flow(double[] weights, double[][] passes, int set) {
    double[] held = weights.clone();
    for (int round = 0; round < 400 * held.length; round++) {
      int from = round % held.length;
      if ((set >> from & 1) == 0) {
        double moved = held[from];
        Arrays.setAll(held, to -> to == from ? 0 : held[to] + moved * passes[from][to]);
      }
    }
    return held;
  }
}
