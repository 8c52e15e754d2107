package org.cifra.plan;

import java.util.List;

/** The rows that meet every condition. */
public record Population(String label, List<Condition> conditions) {
  public static final Population EVERYONE = new Population("All subjects", List.of());
}
