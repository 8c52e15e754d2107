package org.cifra.data;

import java.util.ArrayList;
import java.util.List;
import org.cifra.plan.endpoint.Cause;
import org.cifra.plan.endpoint.Component;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.endpoint.IntercurrentEvent;
import org.cifra.stats.Outcomes;
import org.jspecify.annotations.Nullable;

/**
 * Something that can end a subject's follow-up: a component of a cause, or an intercurrent event.
 *
 * @param cause what it counts as; null if it censors
 */
public record Terminator(
    String id,
    String label,
    @Nullable Cause cause,
    @Nullable Component component,
    @Nullable IntercurrentEvent event) {
  /** In the order in which they take a tie. */
  public static List<Terminator> of(Endpoint endpoint) {
    List<Terminator> all = new ArrayList<>();
    endpoint
        .causes()
        .forEach(
            cause ->
                cause
                    .components()
                    .forEach(
                        one -> all.add(new Terminator(one.id(), one.label(), cause, one, null))));
    for (IntercurrentEvent event : endpoint.estimand().intercurrent()) {
      Cause cause =
          switch (event.strategy()) {
            case TREATMENT_POLICY, HYPOTHETICAL -> null;
            case COMPOSITE -> endpoint.primary();
            case WHILE_ON_TREATMENT ->
                endpoint.causes().stream()
                    .filter(one -> one.id().equals(event.id()))
                    .findFirst()
                    .orElseThrow();
          };
      all.add(new Terminator(event.id(), event.label(), cause, null, event));
    }
    return all;
  }

  /** Under treatment policy an intercurrent event ends nothing. */
  public boolean acts() {
    return event == null || event.strategy() != IntercurrentEvent.Strategy.TREATMENT_POLICY;
  }

  public int causeNumber() {
    return cause == null ? Outcomes.CENSORED : cause.number();
  }

  /** Whether its cause is shown in parts. */
  public boolean isPart(List<Terminator> all) {
    return cause != null
        && (cause.composite()
            || all.stream().filter(other -> other.causeNumber() == cause.number()).count() > 1);
  }
}
