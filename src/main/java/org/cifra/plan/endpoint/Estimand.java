package org.cifra.plan.endpoint;

import java.util.List;
import java.util.OptionalDouble;
import org.cifra.plan.text.Name;
import org.jspecify.annotations.Nullable;

/**
 * What an endpoint asks, beyond its population and its causes.
 *
 * @param treatmentColumn null if the arms are those of the plan's own column
 * @param horizon when everyone is censored, in the report unit
 */
public record Estimand(
    @Nullable Name treatmentColumn, OptionalDouble horizon, List<IntercurrentEvent> intercurrent) {
  public List<IntercurrentEvent> under(IntercurrentEvent.Strategy strategy) {
    return intercurrent.stream().filter(event -> event.strategy() == strategy).toList();
  }

  /** The horizon, or else infinity. */
  public double end() {
    return horizon.orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether the plan itself stops following some subjects who have had no event. */
  public boolean endsFollowUp() {
    return horizon.isPresent() || !under(IntercurrentEvent.Strategy.HYPOTHETICAL).isEmpty();
  }
}
