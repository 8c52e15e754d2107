package org.cifra.stats.model;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.cifra.stats.extension.Basis;
import org.cifra.testing.Simulated;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One evaluation of each kind of likelihood, with two columns and two strata. bench/sweeps runs it.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SweepBenchmark {
  @Param({"10000", "1000000"})
  public int subjects;

  @Param({"cox", "fine-gray", "fine-gray-by-time"})
  public String model;

  private Regression regression;
  private double[] coefficients;

  @Setup
  public void build() {
    RegressionData data = Simulated.of(1, subjects, 3650).data();
    Regression plain =
        model.equals("cox")
            ? Regression.cox(data, 1, TieMethod.EFRON)
            : Regression.fineGray(data, 1, new int[subjects]);
    regression =
        model.endsWith("time") ? plain.withTimeTerms(new int[] {1}, Basis.LINEAR::at) : plain;
    coefficients = Arrays.copyOf(new double[] {-0.3, 0.2, 2e-5}, regression.terms());
  }

  @Benchmark
  public double sweep() {
    return regression.derivatives(coefficients).logLikelihood;
  }
}
