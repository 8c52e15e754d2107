package org.cifra.plan.endpoint;

import java.util.List;
import org.cifra.plan.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * An endpoint's place in the report.
 *
 * @param role null if the plan gives none
 * @param parent the id of the endpoint of which this is a sensitivity analysis, if it is one
 * @param commentary the statistician's own paragraphs
 */
public record Standing(@Nullable Role role, @Nullable String parent, List<String> commentary) {
  /** How much an endpoint counts. */
  public enum Role implements Keyword {
    PRIMARY,
    SECONDARY,
    EXPLORATORY
  }

  public boolean variant() {
    return parent != null;
  }
}
