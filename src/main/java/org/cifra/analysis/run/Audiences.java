package org.cifra.analysis.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.cifra.analysis.Findings;
import org.cifra.analysis.TrialResults;
import org.cifra.analysis.design.Sizing;
import org.cifra.analysis.hazards.PenalisedRatios;
import org.cifra.analysis.result.Results;
import org.cifra.data.Trial;
import org.cifra.stats.Workers;

/**
 * Decides what each report is made from: the trial as it is, pooled, masked, or blank for shells.
 *
 * @param pooled the analyses of an open report, which knows of no arms
 * @param byArm those of every other report
 */
public record Audiences(Schedule pooled, Schedule byArm) {
  /**
   * The results of one report; or at an interim look the open one's, and then the closed one's.
   * Tells {@code progress} of each step as it starts, and {@code share} how much of it is done.
   */
  public List<TrialResults> run(Trial trial, Consumer<String> progress, DoubleConsumer share) {
    Results design = Sizing.of(trial.plan(), progress, new Workers(share));
    List<TrialResults> reports =
        trial.plan().interim() == null
            ? List.of(
                new TrialResults(
                    TrialResults.Audience.EVERYONE,
                    trial,
                    design,
                    byArm.run(trial, progress, share),
                    List.of()))
            : openAndClosed(trial, design, progress);
    if (trial.plan().shells()) {
      reports.stream()
          .flatMap(report -> report.findings().stream())
          .forEach(madeUp -> madeUp.results().blank(PenalisedRatios.NAME));
    }
    return reports;
  }

  private List<TrialResults> openAndClosed(Trial trial, Results design, Consumer<String> progress) {
    // How long a step takes can depend on the arms, so none is named.
    progress.accept("Analysing the interim look");
    Trial oneCohort = trial.pooled();
    TrialResults open =
        new TrialResults(
            TrialResults.Audience.OPEN,
            oneCohort,
            new Results(),
            quietly(pooled, oneCohort),
            List.of());
    List<Findings> real = quietly(byArm, trial);
    Trial masked = trial.masked();
    return List.of(
        open,
        masked == null
            ? new TrialResults(TrialResults.Audience.CLOSED, trial, design, real, List.of())
            : new TrialResults(
                TrialResults.Audience.CLOSED, masked, design, quietly(byArm, masked), real));
  }

  private static List<Findings> quietly(Schedule schedule, Trial trial) {
    return schedule.run(trial, step -> {}, done -> {});
  }
}
