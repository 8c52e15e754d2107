package org.cifra.plan.design;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.cifra.plan.endpoint.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the trial was sized on.
 *
 * @param endpoint the id of the endpoint whose primary cause it concerns; empty without endpoints
 * @param unit of the scenarios' times and hazards, if it is known
 * @param simulations how many trials are simulated, if the plan says
 */
public record TrialDesign(
    List<Scenario> scenarios, String endpoint, @Nullable TimeUnit unit, OptionalInt simulations) {
  public boolean any(Predicate<Scenario> test) {
    return scenarios.stream().anyMatch(test);
  }
}
