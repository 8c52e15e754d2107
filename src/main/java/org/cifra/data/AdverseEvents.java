package org.cifra.data;

import java.util.List;
import java.util.Map;
import org.cifra.plan.text.Keyword;

/**
 * The adverse events that count, and the subjects who were followed for them.
 *
 * @param subject of each event: a place in the cohort
 * @param onset of each, in the report unit
 * @param groups any event; then the plan's sets, the systems and the terms
 * @param accounts how many of the file's records met each fate
 */
public record AdverseEvents(
    Trial.EndpointData followed,
    int[] subject,
    double[] onset,
    List<Group> groups,
    Map<Fate, Integer> accounts) {
  /** What a group is made by. */
  public enum Kind implements Keyword {
    ANY,
    SET,
    SYSTEM,
    TERM
  }

  /** What became of a record. The first that applies counts. */
  public enum Fate implements Keyword {
    NOT_SELECTED,
    OUTSIDE_POPULATION,
    NO_ONSET,
    BEFORE,
    AFTER,
    COUNTED
  }

  /**
   * Some of the events.
   *
   * @param name a set's id, or the file's text
   * @param system of a term: that under which most of its records stand
   */
  public record Group(Kind kind, String name, String label, String system, int[] events) {
    /** In results.csv. */
    public String subset() {
      return kind == Kind.ANY ? kind.keyword() : kind.keyword() + "=" + name;
    }
  }

  public List<Group> of(Kind... kinds) {
    return groups.stream().filter(group -> List.of(kinds).contains(group.kind)).toList();
  }

  AdverseEvents among(Trial.EndpointData others) {
    return new AdverseEvents(others, subject, onset, groups, accounts);
  }
}
