package org.cifra.plan.interim;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.cifra.plan.endpoint.Endpoint;
import org.cifra.plan.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * One look at a trial that is monitored.
 *
 * @param cutoff null if the data are taken as they are
 * @param futility null if there is no such boundary
 * @param last whether this is the final analysis, which gives one ordinary report
 * @param overdueDays someone event-free whose last contact is longer ago counts as lost
 */
public record Interim(
    List<Monitored> monitored,
    @Nullable LocalDate cutoff,
    int arms,
    Spending spending,
    @Nullable Futility futility,
    boolean last,
    boolean mask,
    OptionalInt plannedSubjects,
    int overdueDays) {
  /** The shape of a spending function. */
  public enum Spending implements Keyword {
    OBRIEN_FLEMING,
    POCOCK
  }

  /** A boundary that does not bind, and spends one minus the power. */
  public record Futility(Spending spending, double power) {}

  public List<Monitored> of(Endpoint endpoint) {
    return monitored.stream().filter(one -> one.endpoint().equals(endpoint.id())).toList();
  }

  /** The planned events are those of two arms, so with more the target is higher in proportion. */
  public int plannedInAllArms(Monitored test) {
    return (int) Math.ceil(test.plannedEvents() * (arms / 2.0));
  }

  /** For a masked report, in which a hypothesis's arm could be any. */
  public Interim withoutArms() {
    return new Interim(
        monitored.stream().map(Monitored::withoutArm).toList(),
        cutoff,
        arms,
        spending,
        futility,
        last,
        mask,
        plannedSubjects,
        overdueDays);
  }
}
