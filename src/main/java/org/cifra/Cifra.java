package org.cifra;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.cifra.analysis.run.Analyses;
import org.cifra.data.Trial;
import org.cifra.data.load.TrialLoader;
import org.cifra.input.Fault;
import org.cifra.input.Refusal;

/** A plan with its data, checked and ready to be analysed. */
public final class Cifra {
  private final Trial trial;

  private Cifra(Trial trial) {
    this.trial = trial;
  }

  /** Reads and checks a plan and the data that it names. */
  public static Cifra load(Path plan) throws InvalidInputException {
    try {
      return new Cifra(TrialLoader.load(plan));
    } catch (Refusal refusal) {
      throw new InvalidInputException(refusal);
    }
  }

  /** What in the input is allowed, but looks like a slip. */
  public List<String> warnings() {
    return trial.warnings().stream().map(Fault::toString).toList();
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
    return new Report(trial, Analyses.run(trial, step, share));
  }

  /** The version of this release. */
  public static String version() {
    try (InputStream in = Cifra.class.getResourceAsStream("version.properties")) {
      Properties properties = new Properties();
      properties.load(in);
      return requireNonNull(properties.getProperty("version"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
