package org.cifra.data;

import java.util.List;
import org.cifra.fault.Fault;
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

  /** A data file, and how many rows it has. */
  public record Source(InputFile file, int rows) {}

  /** An endpoint's subjects, who are those of the rows read that belong to its population. */
  public record EndpointData(Endpoint endpoint, int rowsRead, Cohort cohort) {}
}
