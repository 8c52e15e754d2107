package org.cifra.data;

import java.util.List;
import java.util.function.IntFunction;
import org.cifra.input.Fault;
import org.cifra.plan.Cause;
import org.cifra.plan.Endpoint;
import org.cifra.plan.InputFile;
import org.cifra.plan.Plan;

/**
 * A plan with its data, checked against each other.
 *
 * @param endpoints in the plan's order
 * @param warnings what is allowed but looks like a slip
 */
public record Trial(
    Plan plan, List<Source> sources, List<EndpointData> endpoints, List<Fault> warnings) {

  /** A data file, how many rows it has, and a phrase for each decision in reading it. */
  public record Source(InputFile file, int rows, List<String> how) {
    public String description() {
      return String.join("; ", how) + "; " + rows + (rows == 1 ? " row" : " rows");
    }
  }

  /**
   * How one cause of a derived endpoint came to count.
   *
   * @param recorded subjects who had it, first or not
   * @param tiesWon subjects in whom it was tied for first with a cause listed later
   */
  public record Derivation(Cause cause, int recorded, int first, int tiesWon) {}

  /**
   * An endpoint's subjects, who are those of the rows read that belong to its population, and are
   * event-free and followed past any landmark.
   */
  public record EndpointData(
      Endpoint endpoint,
      int rowsRead,
      int inPopulation,
      Cohort cohort,
      List<Derivation> derivation,
      IntFunction<String> nameOfRecord) {}
}
