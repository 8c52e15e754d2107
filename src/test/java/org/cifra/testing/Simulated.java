package org.cifra.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.cifra.stats.Outcomes;
import org.cifra.stats.model.RegressionData;

/** A small random trial with two causes, ties, two arms, two strata and a numeric covariate. */
public record Simulated(Outcomes outcomes, int[] arm, int[] stratum, double[] x) {

  /** Times are whole numbers up to the given one, so a small number gives heavy ties. */
  public static Simulated of(long seed, int size, int distinctTimes) {
    Random random = new Random(seed);
    double[] time = random.ints(size, 0, distinctTimes).sorted().asDoubleStream().toArray();
    return new Simulated(
        new Outcomes(time, random.ints(size, 0, 3).toArray()),
        random.ints(size, 0, 2).toArray(),
        random.ints(size, 0, 2).toArray(),
        DoubleStream.generate(random::nextGaussian).limit(size).toArray());
  }

  /** The columns are the arm and x. */
  public RegressionData data() {
    return new RegressionData(
        outcomes, new double[][] {Arrays.stream(arm).asDoubleStream().toArray(), x}, stratum);
  }
}
