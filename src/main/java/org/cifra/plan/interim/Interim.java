package org.cifra.plan.interim;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.cifra.input.Place;
import org.cifra.plan.endpoint.Benefit;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * One look at a trial that is under way.
 *
 * @param endpoint the id of the endpoint whose primary cause is monitored
 * @param cutoff null if the data are taken as they are
 * @param alpha one-sided
 * @param overdueDays someone event-free whose last contact is longer ago counts as lost
 * @param place where the plan gives the earlier looks
 */
public record Interim(
    String endpoint,
    @Nullable LocalDate cutoff,
    Test test,
    int plannedEvents,
    int arms,
    List<Integer> earlierLooks,
    double alpha,
    Spending spending,
    Benefit benefit,
    boolean mask,
    OptionalInt plannedSubjects,
    int overdueDays,
    Place place) {
  /** The test that is monitored. */
  public enum Test implements Keyword {
    GRAY,
    LOGRANK
  }

  /** The shape of the spending function. */
  public enum Spending implements Keyword {
    OBRIEN_FLEMING,
    POCOCK
  }

  /** The events at the latest look before this one; 0 if there was none. */
  public int lastLook() {
    return earlierLooks.isEmpty() ? 0 : earlierLooks.get(earlierLooks.size() - 1);
  }

  public boolean monitors(Endpoint candidate) {
    return candidate.id().equals(endpoint);
  }

  /** The planned events are those of two arms, so with more the target is higher in proportion. */
  public int plannedInAllArms() {
    return (int) Math.ceil(plannedEvents * (arms / 2.0));
  }
}
