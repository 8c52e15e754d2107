package org.cifra.plan.endpoint;

import org.cifra.plan.source.Occurrence;
import org.cifra.plan.text.Keyword;

/**
 * Something after entry that changes what an outcome means, such as stopping treatment.
 *
 * @param plus added to its time: days with dates, or else in the unit of the data
 */
public record IntercurrentEvent(
    String id, String label, Occurrence occurrence, double plus, Strategy strategy) {
  /** The strategies of ICH E9(R1). */
  public enum Strategy implements Keyword {
    /** It is only counted. */
    TREATMENT_POLICY,
    /** It censors. */
    HYPOTHETICAL,
    /** It is a competing cause. */
    WHILE_ON_TREATMENT,
    /** It is an event of the primary cause. */
    COMPOSITE
  }
}
