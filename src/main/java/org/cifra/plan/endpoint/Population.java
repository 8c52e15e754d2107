package org.cifra.plan.endpoint;

import java.util.List;
import org.cifra.plan.source.Condition;

/** The rows that meet every condition. */
public record Population(String label, List<Condition> conditions) {
  public static final Population EVERYONE = new Population("All subjects", List.of());
}
