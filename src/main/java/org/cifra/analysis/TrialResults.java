package org.cifra.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cifra.analysis.result.Results;
import org.cifra.data.Trial;
import org.cifra.plan.Plan;
import org.cifra.plan.text.Keyword;

/**
 * All that one report and its results.csv are made from.
 *
 * @param design the results of the plan's scenarios
 * @param unmasked if the findings are masked, those with the real arms; they go to results.csv
 *     alone
 */
public record TrialResults(
    Audience audience,
    Trial trial,
    Results design,
    List<Findings> findings,
    List<Findings> unmasked) {
  public static final int FIRST_ROW = 2;

  /** Who may read it. */
  public enum Audience implements Keyword {
    EVERYONE,
    OPEN,
    CLOSED
  }

  /** A stretch of results.csv. */
  public record Part(String endpoint, boolean masked, Results results) {}

  /** Numbers the rows, as a spreadsheet does. */
  public TrialResults {
    int row = FIRST_ROW;
    for (Part part : parts(design, findings, unmasked)) {
      row = part.results.numberFrom(row);
    }
  }

  public Plan plan() {
    return trial.plan();
  }

  /**
   * In the order of results.csv. What the report shows is first, so its rows' numbers tell nothing
   * of the rest.
   */
  public List<Part> parts() {
    return parts(design, findings, unmasked);
  }

  private static List<Part> parts(
      Results design, List<Findings> findings, List<Findings> unmasked) {
    List<Part> parts = new ArrayList<>();
    Stream.concat(findings.stream(), unmasked.stream())
        .forEach(
            one ->
                parts.add(
                    new Part(one.set().endpoint().id(), one.set().plan().masked(), one.results())));
    parts.add(new Part("", false, design));
    return parts;
  }
}
