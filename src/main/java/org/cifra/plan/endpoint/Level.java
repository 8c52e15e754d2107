package org.cifra.plan.endpoint;

import java.util.List;

/**
 * An arm, or a level of a covariate.
 *
 * @param code names it in results.csv
 * @param inData the cells that mean it: its code, unless it pools several
 */
public record Level(String code, String label, List<String> inData) {
  public Level(String code, String label) {
    this(code, label, List.of(code));
  }

  public boolean pooled() {
    return !inData.isEmpty() && !inData.equals(List.of(code));
  }
}
