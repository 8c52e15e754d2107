package org.cifra.data;

import java.util.BitSet;
import java.util.List;
import org.cifra.plan.endpoint.Cause;

/**
 * What ended follow-up, in more detail than its cause. Subjects go by their records.
 *
 * @param derivation empty unless causes have times of their own
 * @param parts of the causes that have several
 * @param intercurrent for each of the plan's, those on whom it acted; under treatment policy, those
 *     who had it while they were followed
 */
public record Endings(List<Derivation> derivation, List<Part> parts, List<BitSet> intercurrent) {
  /**
   * How one cause of a derived endpoint came to count.
   *
   * @param recorded subjects who had it, first or not
   * @param tiesWon subjects in whom it was tied for first with a cause listed later
   */
  public record Derivation(Cause cause, int recorded, int first, int tiesWon) {}

  /**
   * A component, or an intercurrent event that counts as one, and those whose first event it was.
   */
  public record Part(Cause cause, String id, String label, BitSet records) {}

  public List<Part> of(Cause cause) {
    return parts.stream().filter(part -> part.cause.equals(cause)).toList();
  }
}
