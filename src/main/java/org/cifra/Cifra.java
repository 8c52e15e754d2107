package org.cifra;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.cifra.input.Refusal;
import org.cifra.input.Warning;
import org.cifra.job.Job;

/** A plan with its data, checked and ready to be analysed. */
public final class Cifra {
  private final Job job;

  private Cifra(Job job) {
    this.job = job;
  }

  /** Reads and checks a plan and the data that it names. */
  public static Cifra load(Path plan) throws InvalidInputException {
    try {
      return new Cifra(Job.load(plan, false, null));
    } catch (Refusal refusal) {
      throw new InvalidInputException(refusal);
    }
  }

  /** What in the input is allowed, but looks like a slip. */
  public List<String> warnings() {
    return job.warnings().stream().map(Warning::toString).toList();
  }

  /** Runs every analysis. */
  public Report run() {
    return run(step -> {}, share -> {});
  }

  /**
   * Runs every analysis, on every core.
   *
   * @param step is told of each step as it starts
   * @param share is told, from any thread, what share of a long step is done
   */
  public Report run(Consumer<String> step, DoubleConsumer share) {
    return new Report(job.run(step, share));
  }

  /** The version of this release. */
  public static String version() {
    return Job.VERSION;
  }
}
